import { METHOD_TABLE, METHODS, type MethodFacts, type MethodName } from "kcsp/solver";

/** The methods whose row of the table passes a test, in the table's order. */
export const methodsWhere = (test: (facts: MethodFacts) => boolean): MethodName[] =>
  METHODS.filter((name) => test(METHOD_TABLE[name]));

/** Inequalities belong to a model, so the methods that take them are those that load HiGHS. */
export const usesHighs = ({ options }: MethodFacts): boolean => options.includes("inequalities");
