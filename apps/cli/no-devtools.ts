export default { initialize(): void {}, connectToDevTools(): void {} };
