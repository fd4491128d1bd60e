/** What LaTeX's commands and environments do with their arguments. Any other command counts as one word. */
import { wordSet } from '../../../core';

/** They style the text that follows some arguments of their own. The number says how many. */
export const STYLES: ReadonlyMap<string, number> = new Map(
  [
    `emph textbf textit textsl textsc textrm textup textmd textnormal text underline uline ul hl sout mbox hbox fbox
      makebox framebox enquote alert structure hyperref only uncover visible centerline MakeUppercase MakeLowercase`,
    'href color textcolor colorbox parbox raisebox scalebox rotatebox foreignlanguage hyperlink hypertarget',
    'multicolumn multirow resizebox fcolorbox',
  ].flatMap((names, before) => [...wordSet(names)].map((name) => [name, before] as const)),
);

export const TITLES = wordSet(`part chapter section subsection subsubsection paragraph subparagraph title subtitle
  frametitle framesubtitle caption subcaption`);

/** Their argument is prose of its own, round which the sentence goes on. */
export const NOTES = wordSet('footnote footnotetext endnote marginpar marginnote sidenote thanks todo');

/** They show nothing, and nor do their arguments. */
export const INVISIBLE = wordSet('label index glossary nocite footnotemark vspace phantom fontsize');

/** They show nothing and take no argument, so a group after one is text. */
export const SWITCHES = wordSet(`noindent indent protect relax xspace nobreak allowbreak selectfont centering
  raggedright raggedleft pause vskip kern em it bf sl sc rm sf itshape bfseries slshape scshape upshape mdseries
  rmfamily sffamily normalfont tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge`);

/** They end a passage, and their arguments are not prose. */
export const BREAKS = wordSet(`par newline tabularnewline cr hline cline toprule midrule bottomrule cmidrule hfill
  vfill smallskip medskip bigskip newpage clearpage cleardoublepage pagebreak maketitle tableofcontents appendix
  documentclass usepackage RequirePackage input include includegraphics bibliography bibliographystyle bibitem
  addbibresource author date institute address affiliation email setlength setcounter addtocounter pagestyle
  thispagestyle hypersetup lstset tikzset lstinputlisting inputminted`);

/** They are one word, however much their arguments read like prose. */
export const LITERAL = /^(?:texttt|url|path|code|mint|ensuremath|xymatrix|.*(?:cite|ref|verb|Verb).*)$/;

/** Their arguments may hold blank lines. */
export const DEFINITION =
  /^(?:[egx]?def|(?:re)?new[a-z]+|providecommand|(?:New|Renew|Provide|Declare)[A-Z]\w+|lst(?:new|define)[a-z]+)$/;

export const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...[...wordSet('quad qquad enspace thinspace space hspace hskip linebreak , ; :')].map(
    (name) => [name, ' '] as const,
  ),
  ...[...wordSet('% & $ # _ { }')].map((name) => [name, name] as const),
  ...Object.entries({ ldots: '…', dots: '…', textellipsis: '…', textendash: '–', textemdash: '—', slash: '/' }),
  ...Object.entries({ ss: 'ß', ae: 'æ', oe: 'œ', o: 'ø', aa: 'å', l: 'ł' }),
]);

/** The combining mark of each accent. */
export const ACCENTS: Readonly<Record<string, string>> = {
  ...{ '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '=': '\u0304', '.': '\u0307', '"': '\u0308' },
  ...{ u: '\u0306', r: '\u030A', H: '\u030B', v: '\u030C', c: '\u0327', k: '\u0328' },
};

export const MATH_ENVIRONMENT =
  /^(?:equation|(?:x?x|fl)?align(?:at)?|gather|multline|(?:IEEE)?eqnarray|(?:display|d)?math|array|[pbv]?matrix|cases|mathpar|prooftree)\*?$/;

/** Packages and authors name theirs for what they hold. */
export const LITERAL_ENVIRONMENT =
  /verb|listing|^lst|minted|code|alltt|^tt|console|shell|terminal|session|syntax|grammar|picture|tikz|^(?:comment|filecontents|algorithmic|thebibliography|asy|axis|forest|tabbing|S(?:in|out)put)\*?$/i;

/** Their first argument is a title. */
export const TITLED_ENVIRONMENTS = wordSet('frame block alertblock exampleblock');
