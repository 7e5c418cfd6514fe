CREATE TABLE accounts (
  id INTEGER PRIMARY KEY,
  owner TEXT NOT NULL UNIQUE,
  balance INTEGER NOT NULL DEFAULT 0 CONSTRAINT no_overdraft CHECK (balance >= 0)
);

CREATE TABLE payments (
  account INTEGER NOT NULL REFERENCES accounts (id),
  amount INTEGER NOT NULL
);

CREATE TRIGGER charge_account AFTER INSERT ON payments
BEGIN
  UPDATE accounts SET balance = balance - NEW.amount WHERE id = NEW.account;
END;
