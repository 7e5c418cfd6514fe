tests:
  - each case starts with no accounts:
      $sql: SELECT * FROM accounts
      $expect: []

  - a parameter is a value, and never SQL:
      owner: "O'Brien'); DROP TABLE accounts; --"
      $sql: ["INSERT INTO accounts (owner) VALUES (?) RETURNING owner, balance", !ref owner]
      $expect: [{ owner: !ref owner, balance: 0 }]

  - a payment lowers the balance:
      $steps:
        - &open_account
          $sql: ["INSERT INTO accounts (owner, balance) VALUES (?, ?) RETURNING id", ann, 100]
          $expect: [{ id: !save id }]
        - $sql: ["INSERT INTO payments VALUES (?, ?)", !ref id, 30]
        - $sql: ["SELECT balance FROM accounts WHERE id = ?", !ref id]
          $expect: [{ balance: 70 }]

  - an overdraft is refused, and leaves no payment:
      $steps:
        - *open_account
        - $sql: ["INSERT INTO payments VALUES (?, ?)", !ref id, 101]
          $throws: "CHECK constraint failed: no_overdraft"
        - $sql: SELECT * FROM payments
          $expect: []

  - a payment needs an account:
      $sql: ["INSERT INTO payments VALUES (?, ?)", 7, 30]
      $throws: FOREIGN KEY constraint failed
