grammar Dimacs

// The editor uses this grammar to see what stands in a stretch of a DIMACS, DNF or 3SAT file: under the cursor,
// or in view. Clauses and diagnostics come from the reader in cnf/dimacs, because a node for each literal of a
// whole file would cost over 100 MB of memory for each MB of text.

entry DimacsText:
    (headers+=DimacsHeader | literals+=DimacsLiteral | ZERO | OTHER)*;

DimacsHeader:
    text=HEADER;

DimacsLiteral:
    text=LITERAL;

hidden terminal SPACE: /\s+/;
hidden terminal COMMENT: /[cC][^\n\r]*/;

terminal HEADER: /[pP][ \t]+[a-zA-Z]+[ \t]+[0-9]+[ \t]+[0-9]+/;
terminal LITERAL: /[-+−–]?0*[1-9][0-9]*(?!\S)/;
terminal ZERO: /[-+−–]?0+(?![^\scC])/;
terminal OTHER: /\S+/;
