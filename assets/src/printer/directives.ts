// Comments that tools act on. internal/splice/comments.go knows the same ones.

const nextLineDirective =
  /^[/*\s]*(@ts-expect-error|@ts-ignore|[a-z]+-disable-next-line|(prettier|biome|dprint|deno-lint|deno-fmt)-ignore(\s|\*|$)|(istanbul|c8|v8) ignore (next|if|else)|tslint:disable-next-line|\$Flow(FixMe|ExpectedError))/;
const rangeDirective =
  /^[/*\s]*([a-z]+-(disable|enable)(\s|\*|$)|tslint:(disable|enable)(?!-)|[a-z-]+-ignore-(start|end)|(c8|v8) ignore (start|stop)|#(end)?region)/;
const annotation = /^\/\*[\s*]*[#@]__(PURE|NO_SIDE_EFFECTS|INLINE|NOINLINE)__[\s*]*\*\/$/;

/** Whether a comment tells a tool about the code below it. */
export const governsNextLine = (comment: string): boolean => nextLineDirective.test(comment);

/** Whether a comment tells a tool about the line that it ends. */
export const governsOwnLine = (comment: string): boolean => comment.includes("-disable-line");

/** Whether a comment opens or closes a stretch of code for a tool. */
export const governsRange = (comment: string): boolean => rangeDirective.test(comment);

/** Whether a doc comment declares a type, and so is about no code beside it. */
export const declaresType = (comment: string): boolean => /@(typedef|callback|import)\b/.test(comment);

/** Whether a comment tells a bundler about the call that follows it. */
export const isAnnotation = (comment: string): boolean => annotation.test(comment);

export interface Comment {
  text: string;
  pos: number;
  end: number;
}

/** The comments in the white space that starts at a position. */
export function commentsFrom(text: string, position: number): Comment[] {
  const trivia = /\s*(\/\/.*|\/\*[^]*?\*\/)/y;
  trivia.lastIndex = position;
  const comments: Comment[] = [];
  for (let found = trivia.exec(text); found; found = trivia.exec(text)) {
    const comment = found[1] as string;
    comments.push({ text: comment, pos: trivia.lastIndex - comment.length, end: trivia.lastIndex });
  }
  return comments;
}
