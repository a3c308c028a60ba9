/** Links, ideas and arguments. */
export default ``;
