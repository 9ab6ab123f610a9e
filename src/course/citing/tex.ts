// Plain text as LaTeX that needs no package, and that BibTeX can sort and abbreviate.

const GREEK = `αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho
  σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`;
const SIGNS = `≤le ≥ge ≠ne ≈approx ∼sim ×times ·cdot ⋅cdot ±pm ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq ∪cup ∩cap
  ∖setminus ∅emptyset →to ←gets ↔leftrightarrow ⇒Rightarrow ∞infty ∑sum ∏prod √surd ∧wedge ∨vee ¬neg ∀forall ∃exists
  ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ℓell ∗ast ∣mid ⋯cdots`;

/** Each word above is a character and then the name of its command in mathematics. */
const MATHS = `${GREEK} ${SIGNS}`.split(/\s+/).map((word) => [word[0], `$\\${word.slice(1)}$`]);

const CHARACTERS: Record<string, string> = {
  ...Object.fromEntries(MATHS),
  ...Object.fromEntries([..."&%#_$"].map((character) => [character, `\\${character}`])),
  ...Object.fromEntries([..."<>|"].map((character) => [character, `$${character}$`])),
  // BibTeX counts every brace, even one that follows a backslash.
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "−": "$-$",
  "′": "$'$",
  "–": "--",
  "—": "---",
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  Ł: "{\\L}",
  ł: "{\\l}",
};

/** The command for each combining accent. */
const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0308": '"',
  "\u0327": "c ",
};

function texOfCharacter(character: string): string {
  if (Object.hasOwn(CHARACTERS, character)) return CHARACTERS[character];
  const [letter, accent, ...more] = character.normalize("NFD");
  return accent in ACCENTS && more.length === 0 ? `{\\${ACCENTS[accent]}${letter}}` : character;
}

/** A character that is not listed here is left for LaTeX to read as UTF-8. */
export const tex = (text: string): string => Array.from(text.normalize("NFC"), texOfCharacter).join("");

const UNSAFE_IN_LINKS: Record<string, string> = { "#": "hash", "%": "percent", "~": "tilde" };

/**
 * A link as LaTeX, for a BibTeX field. There, biblatex rejects a bare # or %, and without hyperref the backslash of \#
 * is printed. So such a link names those characters by LaTeX's constants, which are expanded before \url reads it.
 */
export function texLink(link: string): string {
  if (!/[#%]/.test(link)) return `\\url{${link}}`;
  const spelt = link.replace(/[#%~]/g, (character) => `\\csname c_${UNSAFE_IN_LINKS[character]}_str\\endcsname `);
  return `\\expandafter\\url\\expanded{{${spelt}}}`;
}
