grammar Bool

// This grammar defines one statement of the `.bool` language. Where a statement ends, and whether a word such as
// `in` is a keyword or a name, depends on the tokens around it, so the lexer decides that (see ../syntax/).
//
// Values and formulas share one syntax. Which is which is a matter of meaning (see ../meaning/).
//
// There is one rule per level of precedence, each with a list of operands: Langium's `infix` rules give wrong
// ranges, and overflow the stack on long chains.

entry Statement:
    Import | Let | Declaration | Projection | Claim | Objective | Definition | SequentClaim | Constraint;

Import:
    IMPORT path=Text;

Let:
    LET name=Identifier '=' value=Expression;

Declaration:
    VAR items+=Reference domains+=DomainClause? (',' items+=Reference domains+=DomainClause?)*;

// It covers all names since the one before.
DomainClause:
    IN set=SetUnion;

Projection:
    SHOW Items;

Claim:
    keyword=(PROVE | POSSIBLE) formula=Expression;

SequentClaim infers Claim:
    keyword=PROVE? formula=Sequent;

// The premises together imply the conclusion.
Sequent infers Expression:
    {infer Sequent} (premises+=Expression (',' premises+=Expression)*)? TURNSTILE conclusion=Expression;

Objective:
    keyword=(MINIMIZE | MAXIMIZE) '(' Items ')';

Definition:
    name=NameUse (CALL parameters+=Identifier (',' parameters+=Identifier)* ')')? ':=' formula=Expression;

Constraint:
    formula=Expression;

Expression:
    Implication ({infer Connective.operands+=current} (operators+=IFF operands+=Implication)+)?;

Implication infers Expression:
    Disjunction ({infer Connective.operands+=current} (operators+=IMPLIES operands+=Disjunction)+)?;

Disjunction infers Expression:
    ExclusiveOr ({infer Connective.operands+=current} (operators+=OR operands+=ExclusiveOr)+)?;

ExclusiveOr infers Expression:
    Conjunction ({infer Connective.operands+=current} (operators+=XOR operands+=Conjunction)+)?;

Conjunction infers Expression:
    Relation ({infer Connective.operands+=current} (operators+=AND operands+=Relation)+)?;

Relation infers Expression:
    SetUnion ({infer Comparison.operands+=current}
        (operators+=(EQUAL | UNEQUAL | '=' | '<' | AT_MOST_SIGN | '>' | AT_LEAST_SIGN | IN | NOT_IN) operands+=SetUnion)+)?;

SetUnion infers Expression:
    Interval ({infer Union.operands+=current} (operators+=UNION operands+=Interval)+)?;

Interval infers Expression:
    Sum ({infer Range.from=current} '..' to=Sum)?;

Sum infers Expression:
    Product ({infer Arithmetic.operands+=current} (operators+=('+' | MINUS) operands+=Product)+)?;

Product infers Expression:
    Operand ({infer Arithmetic.operands+=current} (operators+=('*' | DIV | MOD) operands+=Operand)+)?;

Operand infers Expression:
    {infer Negation} NOT operand=Operand
    | {infer Negative} MINUS operand=Operand
    | {infer Quantifier} keyword=(FORALL | EXISTS) binders=Binders ':' body=Expression
    | {infer Conditional} IF test=Expression THEN consequent=Expression (ELSE alternative=Expression)?
    // With one item it only groups. With more it is a tuple.
    | {infer Group} '(' Items ')'
    | {infer Group} GROUP_START items+=Expression GROUP_END
    | Clause
    | {infer ClauseSet} CLAUSE_SET_START items+=Clause (',' items+=Clause)* '}'
    // With entries it is a map.
    | {infer SetLiteral} '{' (items+=Member (',' items+=Member)* LAST_COMMA?)? '}'
    | {infer ListLiteral} '[' (Items LAST_COMMA?)? ']'
    | {infer Counting} keyword=(ATMOST | ATLEAST | EXACTLY) '(' bound=Expression ',' Items ')'
    | {infer FunctionCall} FUNCTION '(' Items ')'
    | {infer Call} name=NameUse CALL Items ')'
    | {infer Constant} text=(TRUE | FALSE)
    | {infer Numeral} text=(BIT | NUMBER)
        | Text
    | Reference;

// Each item is a literal, or else the lexer takes the braces for a set.
Clause infers Expression:
    {infer Clause} CLAUSE_START (items+=Operand (',' items+=Operand)*)? '}';

Text:
    text=TEXT;

Reference:
    NameUse ({infer Indexed.name=current} INDEX Items ']')?;

NameUse:
    text=(PLAIN_NAME | QUOTED_NAME | ELEMENT);

fragment Items:
    items+=Item (',' items+=Item)*;

Item infers Expression:
    Expression ({infer Comprehension.item=current} FOR binders=Binders)?;

Member infers Expression:
    Expression ({infer Entry.key=current} ':' value=Expression)? ({infer Comprehension.item=current} FOR binders=Binders)?;

Binders:
    binders+=Binder (',' binders+=LaterBinder)* (WHERE condition=Expression)?;

Binder:
    patterns+=Pattern (',' patterns+=Pattern)* IN set=SetUnion;

// `j = n - i` names one value, which is then its `set`.
LaterBinder infers Binder:
    patterns+=Pattern ((',' patterns+=Pattern)* IN | '=') set=SetUnion;

Pattern:
    Identifier | {infer TuplePattern} '(' parts+=Pattern (',' parts+=Pattern)+ ')';

Identifier:
    text=PLAIN_NAME;

hidden terminal BLANK: /\s+/;
hidden terminal LINE_COMMENT: /(\/\/|#|%)[^\n\r]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;

// The longest match wins, and of equally long ones the first: `android` is a name, and `and` is not.
terminal IFF: /<->|<=>|↔|⇔|≡|iff|\\(iff|equiv|(long)?leftrightarrow)/i;
terminal IMPLIES: /->|=>|→|⇒|⊃|implies|\\(to|implies|supset|(long)?rightarrow)/i;
// `|-` is an "or" and a minus wherever those could be valid.
terminal TURNSTILE: /⊨|⊧|⊢|\|=|\|-|\\(models|vdash)/i;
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
terminal AT_MOST_SIGN: /<=|≤/;
terminal AT_LEAST_SIGN: />=|≥/;
terminal MINUS: /-|−/;

// These words are names, except where a name would be a mistake.
terminal IMPORT: /import/i;
terminal LET: /let/i;
terminal VAR: /var/i;
terminal SHOW: /show/i;
terminal PROVE: /prove/i;
terminal POSSIBLE: /possible/i;
terminal MINIMIZE: /minimi[sz]e/i;
terminal MAXIMIZE: /maximi[sz]e/i;
terminal FORALL: /∀|\\?forall/i;
terminal EXISTS: /∃|\\?exists/i;
terminal FOR: /for/i;
terminal WHERE: /where/i;
terminal IN: /∈|\\?in/i;
terminal NOT_IN: /∉|\\notin|not[ \t]+in/i;
terminal UNION: /union/i;
terminal DIV: /div/i;
terminal MOD: /mod/i;
terminal IF: /if/i;
terminal THEN: /then/i;
terminal ELSE: /else/i;
terminal FUNCTION: /abs|min|max|size|sum|position|alldifferent|circuit|read|text/i;

terminal BIT: /[01]/;
terminal NUMBER: /[0-9]+(\.[0-9]+)?/;
terminal PLAIN_NAME: /[\p{L}_](?:\.?[\p{L}\p{M}\p{Nd}_])*(?:[₀-₉]+|(?<=_)\{[0-9]+\})?/u;
terminal QUOTED_NAME: /"(?:[^"\\\n\r]|\\["\\]|\\u\{[ad]\})+"/;
terminal ELEMENT: /[\p{L}_](?:\.?[\p{L}\p{M}\p{Nd}_])*(?:[₀-₉]+|(?<=_)\{[0-9]+\})? ?\[\s*-?[0-9]+(?:\s*,\s*-?[0-9]+)*\s*\]/u;

// A path or a heading, after `import` or in `read(…)`. It is no name.
terminal TEXT: /"(?:[^"\\\n\r]|\\["\\])+"/;

// These stand on the line of the name before them.
terminal CALL: /\(/;
terminal INDEX: /\[/;

// These stand where only a formula can. Elsewhere the same signs make a list or a set.
terminal GROUP_START: /\[(?!\s*\])/;
terminal GROUP_END: /\]/;
terminal CLAUSE_START: /\{/;
terminal CLAUSE_SET_START: /\{(?=\s*\{)/;

terminal LAST_COMMA: /,(?=\s*[\]}])/;
