grammar Bool

// This grammar defines the `.bool` language. Which line breaks end a statement depends on the tokens around
// them, so the lexer decides that, and reports each such break as a ';' (see ../syntax/statements.ts).
//
// There is one rule per level of precedence, each with a list of operands: Langium's `infix` rules give wrong
// ranges, and overflow the stack on long chains.

entry BoolFile:
    (statements+=Statement? ';')*;

Statement:
    (name=Name ':=')? formula=Equivalence;

Equivalence infers Expression:
    Implication ({infer LeftChain.operands+=current} (IFF operands+=Implication)+)?;

Implication infers Expression:
    Disjunction ({infer RightChain.operands+=current} (IMPLIES operands+=Disjunction)+)?;

Disjunction infers Expression:
    ExclusiveOr ({infer LeftChain.operands+=current} (OR operands+=ExclusiveOr)+)?;

ExclusiveOr infers Expression:
    Conjunction ({infer LeftChain.operands+=current} (XOR operands+=Conjunction)+)?;

Conjunction infers Expression:
    Comparison ({infer LeftChain.operands+=current} (AND operands+=Comparison)+)?;

Comparison infers Expression:
    Operand ({infer LeftChain.operands+=current} ((EQUAL | UNEQUAL) operands+=Operand)+)?;

Operand infers Expression:
    {infer Negation} NOT operand=Operand
    | {infer Group} '(' inner=Equivalence ')'
    | {infer Counting} (ATMOST | ATLEAST | EXACTLY) '(' bound=(BIT | NUMBER) (',' operands+=Equivalence)+ ')'
    | {infer Constant} value=(TRUE | FALSE | BIT)
    | {infer NameUse} name=Name;

Name returns string:
    PLAIN_NAME | QUOTED_NAME;

hidden terminal BLANK: /\s+/;
hidden terminal LINE_COMMENT: /(\/\/|#|%)[^\n\r]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;

// The longest match wins, and of equally long ones the first: `android` is a name, and `and` is not.
terminal IFF: /<->|<=>|↔|⇔|≡|iff|\\(iff|equiv|(long)?leftrightarrow)/i;
terminal IMPLIES: /->|=>|→|⇒|⊃|implies|\\(to|implies|supset|(long)?rightarrow)/i;
terminal OR: /\|\||\||∨|\\\/|or|\\(lor|vee)/i;
terminal XOR: /⊕|\^|xor|\\(oplus|veebar)/i;
terminal AND: /&&|&|∧|\/\\|and|\\(land|wedge)/i;
terminal EQUAL: /==/;
terminal UNEQUAL: /!=|~=|≠|\\neq?/;
terminal NOT: /!|~|¬|∼|not|\\(neg|lnot|sim)/i;
terminal TRUE: /⊤|true|\\top/i;
terminal FALSE: /⊥|false|\\bot/i;
terminal ATMOST: /atmost(?=[ \t]*\()/i;
terminal ATLEAST: /atleast(?=[ \t]*\()/i;
terminal EXACTLY: /exactly(?=[ \t]*\()/i;
terminal BIT: /[01]/;
terminal NUMBER: /[0-9]+/;
terminal PLAIN_NAME: /[\p{L}_](?:\.?[\p{L}\p{M}\p{Nd}_])*/u;
terminal QUOTED_NAME: /"(?:[^"\\\n\r]|\\["\\])+"/;
