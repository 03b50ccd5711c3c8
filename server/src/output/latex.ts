/** Formulas for LaTeX's math mode. No package is needed. */
import { unquoted } from '../formula/spelling.js';
import { scan } from '../language/syntax/scanner.js';
import { kindOf, Token, tokenText } from '../language/syntax/tokens.js';
import { withPlainSubscript } from '../text/subscripts.js';
import { printable } from '../text/wording.js';

const commands: Partial<Record<Token, string>> = {
  [Token.Not]: '\\lnot',
  [Token.And]: '\\land',
  [Token.Or]: '\\lor',
  [Token.Xor]: '\\oplus',
  [Token.Implies]: '\\to',
  [Token.Iff]: '\\leftrightarrow',
  [Token.Equal]: '=',
  [Token.Unequal]: '\\neq',
  [Token.True]: '\\top',
  [Token.False]: '\\bot',
  [Token.Turnstile]: '\\models',
  [Token.OpenClause]: '\\{',
  [Token.OpenClauseSet]: '\\{',
  [Token.OpenBrace]: '\\{',
  [Token.CloseBrace]: '\\}',
  [Token.LessOrEqual]: '\\leq',
  [Token.GreaterOrEqual]: '\\geq',
  [Token.Minus]: '-',
  [Token.Times]: '\\cdot',
  [Token.In]: '\\in',
  [Token.NotIn]: '\\notin',
  [Token.Union]: '\\cup',
  [Token.Forall]: '\\forall',
  [Token.Exists]: '\\exists',
};

const escapes: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': "''",
};

/** From α to ω. Plain LaTeX has these only as commands. */
const greek =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi circ pi rho varsigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

/** For text mode. */
export function latexText(text: string): string {
  return printable(text).replace(/[\\^~<>|"{}$&#%_α-ω]/g, (sign) =>
    sign >= 'α'
      ? `\\ensuremath{\\${greek[sign.charCodeAt(0) - 'α'.charCodeAt(0)]}}`
      : (escapes[sign] ?? `\\${sign}`),
  );
}

export function latexName(name: string): string {
  return /^[a-z]$|^\d+$/i.test(name) ? name : `\\textit{${latexText(name)}}`;
}

/** What pdfLaTeX cannot set without a package: all beyond the Latin alphabets, and these of their letters. */
const UNSETTABLE = /[^\t\n -~À-ž]|[ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų]/gu;
const greekCapitals: Record<string, string> = {
  Γ: 'Gamma',
  Δ: 'Delta',
  Θ: 'Theta',
  Λ: 'Lambda',
  Ξ: 'Xi',
  Π: 'Pi',
  Σ: 'Sigma',
  Υ: 'Upsilon',
  Φ: 'Phi',
  Ψ: 'Psi',
  Ω: 'Omega',
};

/** Writes a character of a name that would stop pdfLaTeX as its code point, so that names still differ. */
export function forPdfLatex(latex: string): string {
  return latex.replace(UNSETTABLE, (sign) =>
    sign in greekCapitals
      ? `\\ensuremath{\\${greekCapitals[sign]}}`
      : `[U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
  );
}

/** Translates sign by sign, so the parentheses stay as they are. */
export function latexOf(formula: string): string {
  const tokens = scan(formula);
  let latex = '';
  let previous = '';
  for (let token = 0; token < tokens.kinds.length; token++) {
    const kind = kindOf(tokens, token);
    const text = tokenText(tokens, token);
    const isWord = kind > Token.Element && /^[a-z]+$/i.test(text);
    const piece =
      commands[kind] ??
      (isWord
        ? `\\mathop{\\mathrm{${text}}}`
        : /^[()[\],:=<>+.]+$/.test(text)
          ? text
          : latexName(kind === Token.QuotedName ? unquoted(text) : withPlainSubscript(text)));
    const isApart =
      token > 0 && (tokens.starts[token] > tokens.ends[token - 1] || /\\[a-z]+$/.test(previous));
    latex += isApart ? ` ${piece}` : piece;
    previous = piece;
  }
  return latex;
}
