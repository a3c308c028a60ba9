/** Earlier checkers could read files outside a snippet's folder, so nothing that they said may be published. */
export default `
DELETE FROM results;
DELETE FROM reports;
`;
