// The page's sentences. `recording.nodes[v - 1]` is node v, and `recording.steps[v - 1]` its push.

function describeStep(recording, step, links) {
  const beats = recording.isMax ? "less" : "greater";
  if (step === 0) {
    return `Values are pushed from left to right. A stack holds the right spine: the path from the
      root to the newest node. Each new value first pops all that are ${beats}. Press Next or →.`;
  }
  const valueOf = (node) => recording.nodes[node - 1].value;
  const name = (node) => `${valueOf(node)} (node ${node})`;
  const { popped } = recording.steps[step - 1];
  const [value, left, parent] = [valueOf(step), links.ls[step], links.parent[step]];

  const sentences = [`Push ${name(step)}.`];
  if (popped.length === 1) {
    sentences.push(`It pops ${name(left)}, which is ${beats} and becomes its left child.`);
  } else if (popped.length > 1) {
    const list = popped.length > 5 ? `${popped.length} values` : popped.map(valueOf).join(", ");
    sentences.push(`It pops ${list}, all ${beats}; the last, ${name(left)}, becomes its left child.`);
  }
  if (parent === 0) {
    sentences.push(`The stack is empty, so ${value} is the root.`);
  } else {
    const reason = valueOf(parent) === value ? "equal" : recording.isMax ? "greater" : "less";
    sentences.push(`The top of the stack, ${name(parent)}, is ${reason}, so it stays and takes the
      new node as its right child.`);
  }
  if (step === recording.nodes.length) sentences.push("The tree is finished.");
  return sentences.join(" ");
}

function describeSpan(recording, step, node, { start, end }) {
  const { value } = recording.nodes[node - 1];
  const width = end - start;
  const nodes = width === 1 ? "itself alone" : `nodes ${start + 1} to ${end}`;
  const when = node > step ? "In the finished tree, node" : "Node";
  const soFar = end < recording.nodes[node - 1].end ? " so far" : "";
  return `${when} ${node} spans ${nodes}${soFar}: ${value} is the
    ${recording.isMax ? "maximum" : "minimum"} of values[${start}..${end}].
    Its rectangle is width ${width} × height ${value} = ${BigInt(width) * BigInt(value)}.`;
}
