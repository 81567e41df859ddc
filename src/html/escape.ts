/** Text as HTML or XML, for the few files that are written without a tree. */
export const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
