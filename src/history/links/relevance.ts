/** Whether a thread is about a proposal that its subject does not name, by how many of its messages name it. */
export function isDweltOn(namers: number, byOpener: boolean, messageCount: number): boolean {
  return byOpener ? namers >= 2 && namers * 3 >= messageCount : namers >= 5 && namers * 3 >= messageCount;
}
