grammar Uvl

// The Universal Variability Language. What lies beyond its Boolean level is parsed too, as far as it takes to refuse
// it by name. EOL, INDENT and DEDENT come from layout.ts.

entry UvlModel:
    (
        'namespace' NAME EOL
        | 'include' EOL (INDENT ((LEVEL | NAME) EOL)+ DEDENT)?
        | imports+=UvlImports
    )*
    'features' EOL INDENT root=UvlFeature DEDENT
    ('constraints' EOL (INDENT (constraints+=UvlIff EOL)+ DEDENT)?)?;

UvlImports:
    keyword='imports' EOL (INDENT (NAME+ EOL)+ DEDENT)?;

UvlFeature:
    (type=NAME name=NAME | name=NAME) ('cardinality' cardinality=UvlCardinality)? attributes=UvlAttributes? EOL
    (INDENT groups+=UvlGroup+ DEDENT)?;

UvlGroup:
    (kind=('mandatory' | 'optional' | 'or' | 'alternative') | cardinality=UvlCardinality) EOL
    INDENT children+=UvlFeature+ DEDENT;

UvlCardinality:
    '[' fewest=NUMERAL ('..' most=(NUMERAL | '*'))? ']';

UvlAttributes:
    {infer UvlAttributes} '{' (items+=UvlAttribute (',' items+=UvlAttribute?)*)? '}';

UvlAttribute:
    'constraint' constraints+=UvlIff
    | 'constraints' '[' (constraints+=UvlIff (',' constraints+=UvlIff)*)? ']'
    | key=NAME value=UvlValue?;

UvlValue:
    text=(NAME | NUMERAL | STRING)
    | attributes=UvlAttributes
    | '[' (items+=UvlValue (',' items+=UvlValue)*)? ']';

// A chain is a list, so that its length adds no depth. Each groups to the left.

UvlIff infers UvlFormula:
    UvlImplies ({infer UvlChain.operands+=current} (operator='<=>' operands+=UvlImplies)+)?;

UvlImplies infers UvlFormula:
    UvlOr ({infer UvlChain.operands+=current} (operator='=>' operands+=UvlOr)+)?;

UvlOr infers UvlFormula:
    UvlAnd ({infer UvlChain.operands+=current} (operator='|' operands+=UvlAnd)+)?;

UvlAnd infers UvlFormula:
    UvlNot ({infer UvlChain.operands+=current} (operator='&' operands+=UvlNot)+)?;

UvlNot infers UvlFormula:
    {infer UvlNegation} signs+='!'+ operand=UvlOperand | UvlOperand;

UvlOperand infers UvlFormula:
    UvlAtom ({infer UvlArithmetic.operands+=current} (operators+=(ARITHMETIC | '*') operands+=UvlAtom)+)?;

UvlAtom infers UvlFormula:
    {infer UvlCall} name=NAME '(' NAME (',' NAME)* ')'
    | {infer UvlReference} name=NAME
    | {infer UvlLiteral} text=(NUMERAL | STRING)
    | {infer UvlParentheses} '(' inner=UvlIff ')';

hidden terminal SPACES: /(?:[^\S\r\n]|[\u001a\u200b])+/;
hidden terminal COMMENTS: /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//;

terminal EOL: /\r\n?|\n/;
terminal INDENT: 'synthetic:indent';
terminal DEDENT: 'synthetic:dedent';

terminal LEVEL: /(?:Boolean|Arithmetic|Type)\.(?:\*|[a-z]+-[a-z]+)/;
// With dots, it is a path: to an attribute, or into an imported model.
terminal NAME: /(?:"[^"\r\n]*"|[\p{L}_][\p{L}\p{M}\p{Nd}_#§%?\\';]*)(?:\.(?:"[^"\r\n]*"|[\p{L}\p{M}\p{Nd}_]+))*/u;
terminal NUMERAL returns string: /-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/;
terminal STRING: /'(?:[^'\\\r\n]|\\.)*'|'[^'\r\n]*'/;
terminal ARITHMETIC: /[=!<>]=|[-+<>]|\/(?!\*)/;
