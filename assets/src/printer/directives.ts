// Comments that tools act on. internal/splice/comments.go knows the same ones.

/** Matches a comment whose first words match one of some patterns. */
function startingWith(patterns: RegExp[]): RegExp {
  const alternatives = patterns.map(({ source }) => source).join("|");
  return new RegExp(String.raw`^[/*\s]*(${alternatives})`);
}

const nextLineDirective = startingWith([
  /@ts-expect-error/,
  /@ts-ignore/,
  /[a-z]+-disable-next-line/,
  /(prettier|biome|dprint|deno-lint|deno-fmt)-ignore(\s|\*|$)/,
  /(istanbul|c8|v8) ignore (next|if|else)/,
  /tslint:disable-next-line/,
  /\$Flow(FixMe|ExpectedError)/,
]);

const rangeDirective = startingWith([
  /[a-z]+-(disable|enable)(\s|\*|$)/,
  /tslint:(disable|enable)(?!-)/,
  /[a-z-]+-ignore-(start|end)/,
  /(c8|v8) ignore (start|stop)/,
  /#(end)?region/,
]);

/** A block comment with nothing in it but a word such as #__PURE__. */
const annotation = /^\/\*[\s*]*[#@]__(PURE|NO_SIDE_EFFECTS|INLINE|NOINLINE)__[\s*]*\*\/$/;

const typeDeclaringTag = /@(typedef|callback|import)\b/;

/** Whether a comment tells a tool about the code below it. */
export function governsNextLine(comment: string): boolean {
  return nextLineDirective.test(comment);
}

/** Whether a comment tells a tool about the line that it ends. */
export function governsOwnLine(comment: string): boolean {
  return comment.includes("-disable-line");
}

/** Whether a comment opens or closes a stretch of code for a tool. */
export function governsRange(comment: string): boolean {
  return rangeDirective.test(comment);
}

/** Whether a doc comment declares a type, and so is about no code beside it. */
export function declaresType(comment: string): boolean {
  return typeDeclaringTag.test(comment);
}

/** Whether a comment tells a bundler about the call that follows it. */
export function isAnnotation(comment: string): boolean {
  return annotation.test(comment);
}

export interface Comment {
  text: string;
  pos: number;
  end: number;
}

/** The comments in the white space that starts at a position. */
export function commentsFrom(text: string, position: number): Comment[] {
  const nextComment = /\s*(\/\/.*|\/\*[^]*?\*\/)/y;
  nextComment.lastIndex = position;

  const comments: Comment[] = [];
  for (;;) {
    const comment = nextComment.exec(text)?.[1];
    if (comment === undefined) return comments;

    const end = nextComment.lastIndex;
    comments.push({ text: comment, pos: end - comment.length, end });
  }
}
