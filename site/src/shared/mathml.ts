// Mends the MathML that KaTeX writes for screen readers, in a syntax tree of HTML.

interface TreeNode {
  type: string;
  tagName?: string;
  value?: string;
  properties?: object;
  children?: TreeNode[];
}

/** The elements whose children have a meaning by their place: numerator and denominator, base and script. */
const POSITIONAL = new Set(["mfrac", "mroot", "msub", "msup", "msubsup", "munder", "mover", "munderover"]);
/** The elements that may hold only text. */
const TOKENS = new Set(["mi", "mn", "mo", "mtext"]);
const FUNCTION_APPLICATION = "\u2061";

const isApplication = ({ tagName, children }: TreeNode): boolean =>
  tagName === "mo" && children?.[0]?.value === FUNCTION_APPLICATION;

/** KaTeX writes an operator such as \min as two elements, its name and an invisible sign, even where only one may stand. */
function withOperatorsGrouped(children: TreeNode[]): TreeNode[] {
  const grouped: TreeNode[] = [];
  for (const child of children) {
    const name = isApplication(child) ? grouped.pop() : undefined;
    grouped.push(name ? { type: "element", tagName: "mrow", properties: {}, children: [name, child] } : child);
  }
  return grouped;
}

export function mendMathml(node: TreeNode): void {
  const { tagName = "", children = [] } = node;
  children.forEach(mendMathml);
  if (POSITIONAL.has(tagName)) node.children = withOperatorsGrouped(children);
  // \overset, \mathop and their like put a whole formula in a token.
  if (TOKENS.has(tagName) && children.some((child) => child.type === "element")) node.tagName = "mrow";
}
