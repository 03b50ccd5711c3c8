grammar Dimacs

// DIMACS CNF and its kin: DNF, WCNF and 3SAT text. Whole files are read by cnf/dimacs/scan.ts, which a property
// test holds to this grammar. The editor parses single clauses, weights and headers, each by its own rule.
//
// What takes counting or comparing is left to cnf/dimacs: whether the header's numbers are right, whether a line
// without its 0 is a whole clause, and whether a numbered comment is a name or prose.

entry DimacsFile:
    ThreeSatFile | CnfFile | WcnfFile;

/** DNF is written in the same way, with terms for clauses. */
CnfFile:
    (headers+=CnfHeader | titles+=DimacsTitle | comments+=DimacsComment | EOL)*
    (clauses+=DimacsClause (comments+=DimacsComment | EOL)*)*
    EOF;

WcnfFile:
    (headers+=WcnfHeader | titles+=DimacsTitle | comments+=DimacsComment | EOL)*
    (clauses+=WeightedClause (comments+=DimacsComment | EOL)*)*
    EOF;

ThreeSatFile:
    (comments+=DimacsComment | EOL)*
    headers+=ThreeSatHeader
    (EOL clauses+=ThreeSatRow? | comments+=DimacsComment)*
    EOF;

// Headers

/** `projected` is the size of the projection, as in the counting competition. */
CnfHeader:
    P (kind=CNF DeclaredCounts projected=COUNT? | kind=DNF DeclaredCounts) EndOfHeader;

/** A clause that weighs `top` or more is hard. */
WcnfHeader:
    P kind=WCNF DeclaredCounts top=COUNT? EndOfHeader;

ThreeSatHeader:
    variables=POSITIVE clauses=POSITIVE;

fragment DeclaredCounts:
    variables=COUNT clauses=COUNT;

fragment EndOfHeader:
    comments+=DimacsComment | EOL | EOF;

// Clauses

DimacsClause:
    literals+=DimacsLiteral RestOfClause | isClosed?=ZERO;

WeightedClause:
    weight=ClauseWeight RestOfClause;

fragment RestOfClause:
    (literals+=DimacsLiteral | comments+=DimacsComment | EOL)* isClosed?=ZERO?;

ThreeSatRow:
    literals+=DimacsLiteral (literals+=DimacsLiteral literals+=DimacsLiteral?)?;

DimacsLiteral:
    text=(POSITIVE | NEGATIVE);

ClauseWeight:
    text=(POSITIVE | ZERO | HARD);

// Comments, and other text that is no clause

DimacsComment:
    NameComment | ProjectionComment | PlainComment | DimacsTrailer;

/** `c 7 rain`, `c 7$ aux`, `c 7 = rain`, or `c varname 7 rain` for a name that is only shown. */
NameComment:
    (NAME_MARK | isDisplayName?=VARNAME_MARK) variable=NAMED_VARIABLE DOLLAR? EQUALS? name=NAME;

/** `c ind 1 2 0`, `c p show 1 2 0` or `vp 1 2 0`. */
ProjectionComment:
    PROJECTION_MARK (variables+=POSITIVE | ZERO)+ remark=REMARK?;

PlainComment:
    text=COMMENT;

/** A line of prose above the header. */
DimacsTitle:
    text=TITLE;

/** SATLIB ends its files with a `%` line and a `0`. It is a comment that runs to the end of the file. */
DimacsTrailer:
    text=TRAILER;

// The first terminal that matches wins. No number matches a part of a word, so the lexer reports a word such as
// `x3` or `1.5` whole, and the parser goes on as if it were not there. Langium drops the flag `i` from a terminal
// that has parts, so letters are given in both cases. A lookbehind that could be long comes after a cheap test.

hidden terminal BLANKS: BLANK+;
terminal EOL: /[\r\n]+/;

terminal NAMED_VARIABLE: (?<=NAME_START) /\d+/;
terminal DOLLAR: '$' (?<=NAME_START /\d+\$/);
terminal EQUALS: (?<=NAME_START NAMED) '=' (?=BLANK+ VISIBLE);
terminal NAME: (?<=NAME_START NAMED ('=' BLANK+)?) NOT_EOL* VISIBLE;
terminal REMARK: (?=/[cC]\b/) (?<=PROJECTION_START (BLANK+ UNSIGNED)+ BLANK+) NOT_EOL+;

terminal NAME_MARK: C (?=BLANK+ NAMED VISIBLE);
terminal VARNAME_MARK: C BLANK+ VARNAME (?=BLANK+ NAMED VISIBLE);
terminal PROJECTION_MARK: PROJECTION_START (?=(BLANK+ UNSIGNED)+ ((?!WORD_AFTER) | C_AFTER));
terminal COMMENT: (C | VP) NOT_EOL*;

terminal TITLE: (?<!WORD_BEFORE) (?!NUMBERS | HEADER_START) ABOVE_HEADER NOT_EOL+;
terminal TRAILER: (?<!WORD_BEFORE) '%' (BLANK* '0'? (?!WORD_AFTER) /[^]*/ | NOT_EOL* IDLE_LINE* /(?![^])/);

terminal P: LEADING_P (?!VISIBLE);
terminal CNF: (?<=LEADING_P BLANK+) /[pP]?[cC][nN][fF]/ (?!VISIBLE);
terminal DNF: (?<=LEADING_P BLANK+) /[dD][nN][fF]/ (?!VISIBLE);
terminal WCNF: (?<=LEADING_P BLANK+) /[wW][cC][nN][fF]/ (?!VISIBLE);
terminal COUNT: (?<=LEADING_P BLANK+ /[a-zA-Z]+/ BLANK+ (UNSIGNED BLANK+)? (UNSIGNED BLANK+)?) UNSIGNED (?!VISIBLE);

terminal POSITIVE: (?<!VISIBLE) /\+?0*[1-9]\d*/ (?!VISIBLE);
terminal NEGATIVE: (?<!VISIBLE) /[-−–]0*[1-9]\d*/ (?!VISIBLE);
terminal ZERO: (?<!VISIBLE) /[-+−–]?0+/ ((?!VISIBLE) | /(?=[cC])/);
terminal HARD: (?=/[hH]/) ((?<!WORD_BEFORE) | (?<=/\b0+/ BLANK+)) /[hH]/ (?!VISIBLE);

/** The `c` of a comment. In `1 c2 0`, `c2` is more likely a typo than a comment that hides the end of the clause. */
terminal fragment C:
    (?=/[cC]/) ((?<!WORD_BEFORE) | (?<=ZERO_BEFORE) | ((?<!VISIBLE) | (?<=/\b0+/)) (?!/./ VISIBLE)) /[cC]/;
terminal fragment NAME_START: C BLANK+ (VARNAME BLANK+)?;
terminal fragment NAMED: /\d+\$?/ BLANK+;
terminal fragment PROJECTION_START: C BLANK* (IND | /[pP]/ BLANK+ SHOW) | VP;
terminal fragment VP: (?<!WORD_BEFORE) /[vV][pP]/ (?=BLANK+ /\d/) (?!ABOVE_HEADER);

terminal fragment LEADING_P: (?=/[pP]/) (?<!WORD_BEFORE) /[pP]/;
terminal fragment HEADER_START: LEADING_P BLANK+ (/[a-zA-Z]*[cCdD][nN][fF]\b/ | /[a-zA-Z]+\+?/ BLANK+ /\d/);
/** A header follows, and neither another nor a clause comes before that. */
terminal fragment ABOVE_HEADER:
    (?!LONG_PROSE)
    (?=(NOT_EOL* /[\r\n]/ (?!NUMBERS))+ BLANK* HEADER_START)
    (?<!(HEADER_START | /(?<![^\r\n])/ (?=NUMBERS)) /[^]*?/);
/**
 * More than 100 lines, not counting comments, are not a title. Without this limit the lookahead would take quadratic
 * time.
 */
terminal fragment LONG_PROSE: /(?:(?![pP]\s)[^\scC][^\r\n]*[\r\n]\s*(?:[cC][^\r\n]*[\r\n]\s*)*){101}/;

terminal fragment UNSIGNED: /\+?\d+/;
terminal fragment NUMBERS:
    BLANK* (/[hH]/ BLANK+)? /[-+−–]?\d+/ (BLANK+ /[-+−–]?\d+/)* ((?!WORD_AFTER) | C_AFTER | /(?<=0)[cC]/);
terminal fragment IDLE_LINE: /[\r\n]/ BLANK* ('0' BLANK* | /[cC]/ NOT_EOL*)?;

terminal fragment VARNAME: /[vV][aA][rR][nN][aA][mM][eE]/;
terminal fragment IND: /[iI][nN][dD]/;
terminal fragment SHOW: /[sS][hH][oO][wW]/;

// A line starts where there is no WORD_BEFORE, and ends where there is no WORD_AFTER.
terminal fragment WORD_BEFORE: VISIBLE BLANK*;
terminal fragment WORD_AFTER: BLANK* VISIBLE;
terminal fragment C_AFTER: BLANK+ /[cC]\b/;
terminal fragment ZERO_BEFORE: /(?<!\d)0/ BLANK*;

/** With the zero-width space, and the Ctrl-Z that ends some DOS files. */
terminal fragment BLANK: /[^\S\r\n]|[\u200b\x1a]/;
terminal fragment VISIBLE: /[^\s\u200b\x1a]/;
terminal fragment NOT_EOL: /[^\r\n]/;
