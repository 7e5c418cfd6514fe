import { Refusal, requireText } from "./refusal.ts";

export interface Book {
  id: number;
  owner: string;
  title: string;
  author: string;
}

const books = new Map<number, Book>();
let lastId = 0;

function save(owner: string, id: number, fields: Record<string, unknown>): Book {
  const book = { id, owner, title: requireText(fields, "title"), author: requireText(fields, "author") };
  books.set(id, book);
  return book;
}

export function listBooks(user: string, author: string | null): Book[] {
  return [...books.values()].filter((book) => book.owner === user && (author === null || book.author === author));
}

export function addBook(user: string, fields: Record<string, unknown>): Book {
  return save(user, ++lastId, fields);
}

export function getBook(user: string, id: number): Book {
  const book = books.get(id);
  if (book?.owner !== user) throw new Refusal(404, "You have no such book.");
  return book;
}

export function replaceBook(user: string, id: number, fields: Record<string, unknown>): Book {
  return save(user, getBook(user, id).id, fields);
}

export function removeBook(user: string, id: number): void {
  books.delete(getBook(user, id).id);
}
