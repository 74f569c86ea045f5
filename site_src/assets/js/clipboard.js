/** Copy an element's text, and say whether that worked. */
export async function copyText(source) {
  try {
    await navigator.clipboard.writeText(source.textContent);
    return true;
  } catch {
    // A page that is not served over HTTPS has only the older way.
    getSelection().selectAllChildren(source);
    return document.execCommand("copy");
  }
}
