// Package types gives the TypeScript checker to Go: diagnostics, types, symbols, references, scopes,
// assignability, and search by type.
//
// [Check], [Match] and [ScopesOf] each answer one question and keep nothing open. A [Program] stays
// in memory for many questions, and has to be closed.
//
// The functions here take the options of package parser, for the limits, the encoding and the cache,
// and report its errors. The default time limit of a call is 30 seconds, and two minutes more for
// each megabyte of source. File names are relative to the working folder, as tsc prints them.
package types
