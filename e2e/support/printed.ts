import ts from 'typescript';

const isPrinting = (node) =>
  ts.isCallExpression(node) && node.expression.getText() === 'console.log';
const isAssignment = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

/**
 * In the manual, a `//` comment after a call says what the call prints or returns. Gives `code` that
 * adds those values to the global list `printed`, and the comments as `expected`.
 */
export function notePrinted(example) {
  const source = ts.createSourceFile('example.jsx', example, ts.ScriptTarget.Latest, true);
  const expected = [];
  let [code, copied] = ['globalThis.printed = [];', 0];
  (function visit(node) {
    const [comment] = ts.getTrailingCommentRanges(example, node.end) ?? [];
    if (!comment || !ts.isExpressionStatement(node) || isAssignment(node.expression)) {
      return ts.forEachChild(node, visit);
    }
    const values = isPrinting(node.expression) ? node.expression.arguments : [node.expression];
    const list = values.map((value) => value.getText()).join(', ');
    code += `${example.slice(copied, node.getStart())}globalThis.printed.push([${list}]);`;
    copied = node.end;
    expected.push(example.slice(comment.pos + '//'.length, comment.end).trim());
  })(source);
  return { code: code + example.slice(copied), expected };
}
