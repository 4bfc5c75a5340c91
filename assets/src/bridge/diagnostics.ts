import * as ts from "typescript";

/** A diagnostic as Go reads it. Offsets are in UTF-16 units. */
export interface Diagnostic {
  file: string | undefined;
  start: number;
  end: number;
  code: number;
  category: string | undefined;
  message: string;
  relatedInformation: Diagnostic[] | undefined;
}

/** The names of the values of ts.DiagnosticCategory, in order. */
const categories = ["warning", "error", "suggestion", "message"];

export function describeDiagnostic(diagnostic: ts.Diagnostic): Diagnostic {
  const start = diagnostic.start ?? 0;
  return {
    file: diagnostic.file?.fileName,
    start,
    end: start + (diagnostic.length ?? 0),
    code: diagnostic.code,
    category: categories[diagnostic.category],
    message: ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
    relatedInformation: diagnostic.relatedInformation?.map(describeDiagnostic),
  };
}
