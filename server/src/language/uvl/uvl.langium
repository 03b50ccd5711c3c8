grammar Uvl

// The Universal Variability Language. What satlens does not read is parsed too, as far as it takes to refuse it by
// name. EOL, INDENT and DEDENT come from layout.ts.

entry UvlModel:
    (
        'namespace' NAME EOL
        | 'include' EOL (INDENT (levels+=UvlLevel EOL)+ DEDENT)?
        | 'imports' EOL (INDENT (imports+=UvlImport EOL)+ DEDENT)?
    )*
    'features' EOL INDENT root=UvlFeature DEDENT
    ('constraints' EOL (INDENT (constraints+=UvlFormula EOL)+ DEDENT)?)?;

UvlLevel:
    name=(LEVEL | NAME);

// A feature can be named 'as', so that is no keyword.
UvlImport:
    path=NAME (as=NAME alias=NAME)?;

UvlFeature:
    (type=NAME name=NAME | name=NAME) ('cardinality' cardinality=UvlCardinality)? attributes=UvlAttributes? EOL
    (INDENT groups+=UvlGroup+ DEDENT)?;

UvlGroup:
    (kind=('mandatory' | 'optional' | 'or' | 'alternative') | cardinality=UvlCardinality) EOL
    INDENT children+=UvlFeature+ DEDENT;

UvlCardinality:
    '[' fewest=UvlNumber ('..' most=(UvlNumber | '*'))? ']';

UvlNumber returns string:
    '-'? NUMERAL;

UvlAttributes:
    {infer UvlAttributes} '{' (items+=UvlAttribute (',' items+=UvlAttribute?)*)? '}';

UvlAttribute:
    'constraint' constraints+=UvlFormula
    | 'constraints' '[' (constraints+=UvlFormula (',' constraints+=UvlFormula)*)? ']'
    | key=NAME (word=NAME | numeral=UvlNumber | word=STRING | nested=UvlAttributes | nested=UvlVector)?;

UvlVector:
    {infer UvlVector} '[' (NAME | '-'? NUMERAL | STRING | items+=UvlAttributes | items+=UvlVector | ',')* ']';

// A list, which constraints.ts groups by precedence. With a rule for each level, 60 nested parentheses would
// overflow the stack.
UvlFormula:
    operands+=UvlOperand (operators+=('<=>' | '=>' | '|' | '&' | '*' | '-' | ARITHMETIC) operands+=UvlOperand)*;

UvlOperand:
    negations+='!'* signs+='-'* (
        name=NAME
        | '(' inner=UvlFormula ')'
        | name=AGGREGATE '(' arguments+=UvlFormula (',' arguments+=UvlFormula)* ')'
        | literal=(NUMERAL | STRING)
    );

hidden terminal SPACES: /(?:[^\S\r\n]|[\u001a\u200b])+/;
hidden terminal COMMENTS: /\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))/;

terminal EOL: /[\r\n]+/;
terminal INDENT: 'synthetic:indent';
terminal DEDENT: 'synthetic:dedent';

terminal LEVEL: /(?:Boolean|Arithmetic|Type)\.(?:\*|[a-z]+-[a-z]+)/;
terminal AGGREGATE: /(?:sum|avg|len|floor|ceil)(?=[ \t]*\()/;
// With dots, it is a path: to an attribute, or into an imported model.
terminal NAME: /(?:"[^"\r\n]*"|[\p{L}_][\p{L}\p{M}\p{Nd}_#§%?\\';]*)(?:\.(?:"[^"\r\n]*"|[\p{L}\p{M}\p{Nd}_]+))*/u;
terminal NUMERAL returns string: /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/;
// UVL has no escapes, so 'C:\logs\' is whole. Yet people write 'it\'s', which is taken if a value can end after it.
terminal STRING: /'(?:[^'\\\r\n]|\\.)*'(?![^\s,}\]/])|'[^'\r\n]*'/;
terminal ARITHMETIC: /[=!<>]=|[+<>]|\//;
