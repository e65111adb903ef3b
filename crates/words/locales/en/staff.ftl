## Signing in, and the desk's sections

staff-desk = Staff desk
staff-sign-in-lead = For staff only. Every look and every change is logged.
staff-name = Name
staff-name-missing = Enter the name of your account.
staff-code-hint = The six digits from your authenticator app.
staff-code-missing = Enter the code from your authenticator app.
staff-sign-in-wrong = The name, password and code do not match. A code works only once, so wait for the next.
staff-to-portal = To the customers’ sign-in
staff-nav-lines = Lines
staff-nav-payouts = Payouts
staff-nav-index = Index
demo-staff = The demo’s staff account
demo-staff-detail = See the other side: cases, refunds, payouts
demo-staff-code = Code right now
demo-staff-enter = Enter with one click

## In every form

staff-continue = Continue
staff-confirm = Confirm
staff-decision = Decision
staff-line = Line
staff-since = Since
staff-sum = Amount
staff-amount = Amount in euros
staff-amount-net = Without VAT.
staff-figure-invalid = Enter a figure without a sign or a thousands mark, such as 12.50.
staff-customer-gets = The customer gets
staff-customer-pays = The customer pays
staff-settled-already = This has been settled already. Nothing more was changed.
staff-credit-short = The line’s credit is { $short } short of this. The customer has to top up first.
staff-refused-deactivated = The line is deactivated, so this is no longer possible.
staff-refused-state = This does not fit the line as it is now. Check its page.

## The queue

staff-queue = Queue
staff-queue-lead = { $count ->
    [0] Nothing is waiting.
    [one] One thing is waiting.
   *[other] { $count } things are waiting.
}
staff-queue-more = { $shown } are shown. The others move up as you settle these.
staff-no-cases = No case is open.
staff-group-orders = Orders
staff-group-lost-phones = Lost phones to bar
staff-lost-phones-alert = Lost phones that the network has not barred yet: { $count }. They may still work, so see to these first.
staff-group-disputes = Disputes
staff-group-documents = Registrations and proofs
staff-group-unusual-use = Unusual use
staff-group-payouts = Money to send
staff-group-held = Held records
staff-group-failed = Failed messages
staff-group-payments = Failures at the payment provider

## Finding a line

staff-search = Find a line
staff-search-label = Number, name, email or company
staff-search-hint = A part of it is enough.
staff-search-action = Find
staff-search-found = Found
staff-search-none = No line matches. Try a shorter part.
staff-search-more = More lines match than are shown. Type more to narrow them down.
invalid-search = Enter what to look for, in at most 100 characters.

## A line

staff-active = Active
staff-barred = Barred
staff-bar-asked = Bar not yet confirmed
staff-unregistered = Not registered
staff-deactivated = Deactivated
staff-activated = Activated
staff-payout-until = Payout possible until
staff-email = Email
staff-running-costs = Next invoice so far, net
staff-bonus-part = Of which bonus
staff-reserved-part = Held for running use
staff-package = Package
staff-package-active = { $product }, renews on { $until }
staff-package-ending = { $product }, ends on { $until }
staff-package-reserved = { $product }, reserved until { $until }
staff-package-next = Switches to
staff-package-starts = This starts the package
staff-left-of = { $left } of { $total } left
staff-set = Bars and settings
staff-tie = Tie to Austria
staff-tie-due = Proof due by { $due }
staff-fair-use = Fair use
staff-fair-use-warned = Warned
staff-fair-use-surcharged = Surcharge applies
staff-cases = Cases
staff-charges = Recent charges
staff-charges-note = As the customer sees them, without what was free or included.
staff-charges-none = Nothing has been charged or credited lately.
staff-charges-too-many = There are too many to show here. Use “takt statement” for a few days.
staff-hotline = Who is calling?
staff-hotline-label = Hotline password
staff-hotline-check = Check
staff-hotline-missing = Enter the password that the caller says.
staff-hotline-right = The hotline password is right.
staff-hotline-wrong = The hotline password is wrong. Tell the caller nothing about this line.
staff-hotline-unset = This line has no hotline password. Make sure in another way who is calling.
staff-invoice-book = Mark paid
staff-invoice-title = Mark an invoice paid
staff-invoice-lead = Confirm only once the whole amount has arrived. This cannot be undone.
staff-invoice-received = Received
staff-invoice-booked = The invoice is marked paid.

## Changing a line

staff-acts = Actions
staff-act-bonus = Give a bonus
staff-act-bonus-lead = Bonus credit is spent like any other, but never paid out.
staff-act-bonus-done = The bonus is credited.
staff-act-refund = Refund another amount
staff-act-refund-lead = Only for what is no single charge. To refund a charge, open it under “Recent charges”: there it can go back only once. The amount becomes paid credit, or lowers the next invoice.
staff-act-refund-done = The amount is refunded.
staff-refund-charge = Refund this charge
staff-refund-lead = It goes back as it was paid, and only once. An order stays in place, and the customer is told.
staff-refund-disputed = Decide its dispute
staff-refund-by-dispute = The customer has disputed this charge. Uphold the dispute to refund it.
staff-refund-refunded = Refunded
staff-refund-already = This charge has been refunded already. Nothing more was changed.
staff-refund-earlier = Refunded lately
staff-act-fee = Charge a fee
staff-act-fee-lead = Only for a claim that is due, and where the customer is at fault. It is charged even into debt.
staff-act-fee-done = The fee is charged.
staff-act-bar = Set a bar
staff-act-bar-lead = At the customer’s wish, and for the usual fee. A bar for loss or theft also signs out all their devices. It undoes no order, so go through the line’s forwardings and latest orders with them.
staff-act-bar-done = The bar is ordered. Its case stays open until it is confirmed.
staff-act-lift = Lift a bar or setting
staff-act-lift-lead = This is free. Make sure first who is asking. For a loan phone, it returns the deposit.
staff-act-lift-done = The lifting is booked. What the network has to do stays open as a case.
staff-act-request-tie = Ask for proof of the tie
staff-act-request-tie-lead = The customer is told by when. Without proof, surcharges apply in the EU from then on.
staff-act-request-tie-done = The customer has been asked for proof.
staff-act-surcharge = Set the fair-use surcharge
staff-act-surcharge-lead = For a SIM that lay idle for long and is used mainly abroad, or for several used in turn. It applies at once.
staff-act-surcharge-done = The surcharge applies from now on.
staff-act-extend-contract = Extend the contract
staff-act-extend-contract-lead = This counts like a signing: the price index changes the monthly fee no more in this calendar year.
staff-act-extend-contract-done = The contract is extended.
staff-act-deactivate = Deactivate the line
staff-act-deactivate-lead = All its products end at once, and the customer is told how to get any credit paid out. This cannot be undone.
staff-act-deactivate-done = The line is deactivated.
staff-service-missing = Choose a service from the list.
staff-bank-charges = Bank charges in euros (optional)
staff-bank-charges-hint = For a returned direct debit. They take the fee’s place if they are higher.
staff-bank-charges-refused = Bank charges go only with a returned direct debit.
staff-interest = Default interest in euros (optional)
staff-reason = Reason (optional)
staff-reason-hint = It stays in the log for good, so name no person.
invalid-reason = Shorten the reason to 200 characters of plain text.

## A case

staff-case-number = Case { $number }
staff-case-tie = Proof of the tie to Austria
staff-case-payout = Payout of credit
staff-case-closed = The case is closed.
staff-case-bar-stays = The bar holds in Takt, and its case stays open until the network confirms it or it is lifted.
staff-status-open = Open
staff-status-waiting = Quoted
staff-status-done = Done
staff-status-failed = Declined
staff-closed = Closed
staff-fee = Fee charged
staff-case-suspect = This line is barred for loss or theft. Make sure that this order is the owner’s.
staff-device = Device
staff-reference = Details
staff-imei = IMEI
staff-account-holder = Account holder
staff-iban = IBAN
staff-born = Date of birth
staff-payment = Payment
staff-threshold = Threshold passed
staff-note = Note for the customer (optional)
staff-note-given = Note for the customer
invalid-note = Shorten the note to 1,000 characters of plain text.
staff-document = The document handed in
staff-document-note = It is deleted when the case is closed. Delete your own copy too.
staff-document-download = Download
staff-quote = Quote
staff-quote-hint = With VAT. Nothing is charged until the customer accepts.
staff-quote-send = Send the quote
staff-quote-sent = The customer has the quote of { $price }.
staff-to-payouts = To the bank file
staff-verdict-order-done = Carried out
staff-verdict-order-done-lead = The customer is told that the order is done.
staff-verdict-order-failed = Cannot be carried out
staff-verdict-order-failed-lead = The order is taken back, any fee is refunded, and the customer is told.
staff-verdict-bar-done = Carried out
staff-verdict-bar-done-lead = The customer is told that the network has barred the SIM.
staff-verdict-bar-failed = Cannot be carried out
staff-verdict-bar-failed-lead = The bar holds in Takt and goes to the network again. Only if it was lifted or the line deactivated is its case closed and its fee refunded.
staff-verdict-unlock-failed = Decline the request
staff-verdict-unlock-failed-lead = The customer is told, and nothing is charged.
staff-verdict-dispute-done = Uphold and refund
staff-verdict-dispute-done-lead = The whole charge goes back as it was paid, and the customer is told.
staff-verdict-dispute-failed = Turn down
staff-verdict-dispute-failed-lead = The charge stands, and the customer is told.
staff-verdict-document-done = Accept
staff-verdict-document-done-lead = It takes effect at once, the document is deleted, and the customer is told.
staff-verdict-document-failed = Turn down
staff-verdict-document-failed-lead = The document is deleted, and the customer can hand in another.
staff-verdict-payment-done = Sent by hand
staff-verdict-payment-done-lead = Confirm only if you have sent the money yourself. It will be in no bank file.
staff-verdict-repayment-done = Sent by hand
staff-verdict-repayment-done-lead = Confirm only if you have sent the money yourself, or set it against an open invoice. It is then booked as paid back, with no fee.
staff-payout-in-file = This payout is in bank file { $number }. Do not send it by hand as well; if you have, call that transfer back.
staff-credit-note = Invoice
staff-verdict-unusual-use-done = Checked
staff-verdict-unusual-use-done-lead = This only closes the case. To bar or deactivate the line, go to its page.

## A held record

staff-held = Held record
staff-held-use = Use
staff-held-to = To
staff-held-from = From
staff-held-start = Start
staff-held-place = Country or network
staff-held-source = Source and id
staff-held-price = The provider’s price in euros
staff-held-price-given = The provider’s price
staff-held-charge = The customer pays
staff-held-price-gross = For the whole record, with VAT.
staff-held-price-net = For the whole record, without VAT.
staff-held-price-refused = The record cannot have this price. Check it.
staff-held-rate = Rate and charge
staff-held-rate-lead = The record is rated again, and charged at once if a rule now prices it.
staff-held-write-off = Write off
staff-held-write-off-lead = The record costs nothing and appears on no statement.
staff-held-settled = The record is settled, at { $charge }.
staff-held-still = The record is still held. { $reason }

## A failed message

staff-message = Failed message
staff-channel-sms = SMS
staff-channel-mail = Email
staff-channel-network = Order for the network
staff-message-content = Content
staff-message-code = A one-time code
staff-message-unreadable = Cannot be read
staff-message-attempts = Attempts
staff-message-error = Last error
staff-message-retry = Send again
staff-message-retried = The message will be sent again.
staff-message-dismiss = Take off the list
staff-message-dismissed = The message is off the list.

## Payouts

staff-payouts = Payouts
staff-payouts-lead = Each payout goes into exactly one SEPA file. Hand each file to the bank once.
staff-payouts-open = Waiting
staff-payouts-none = No payout is waiting.
staff-payouts-total = Total
staff-payouts-full = A file holds the { $most } oldest payouts. Any others appear here once it is made.
staff-payouts-missing = No bank file can be made until the setting { $setting } is complete. A file needs the account to pay from and, for banks outside the EEA, our street, postcode and town.
staff-payouts-not-set-up = The setting { $setting } is not complete, so no file was made.
staff-payouts-gather = Make a bank file
staff-payouts-gather-lead = The payouts count as done from then on. The money moves once you hand the file to the bank.
staff-payouts-changed = The payouts have changed in the meantime, so no file was made. Check the new total.
staff-payouts-gathered = The file is ready. Download it and hand it to the bank.
staff-payouts-files = Bank files
staff-payouts-file = File { $number }
staff-payouts-transfers = { $count ->
    [one] 1 transfer
   *[other] { $count } transfers
}

## The price index

staff-index = Consumer price index
staff-index-lead = Contracts’ monthly fees follow the yearly index. A fall applies by itself; a rise only if you take it.
staff-index-values = Yearly values
staff-index-none = No value has been entered yet.
staff-index-year = Year
staff-index-value = Index
staff-index-enter = Enter the value
staff-index-enter-lead = Every contract is compared with it at once, and only once. A later correction does not undo that.
staff-index-entered = The value is entered.
staff-index-lacking = { $count ->
    [one] The value is entered. One contract still lacks an earlier year’s.
   *[other] The value is entered. { $count } contracts still lack an earlier year’s.
}
invalid-year = Enter a year that is over, from 2000 on.
invalid-value = Enter an index from 1 to 1000.
staff-raise = Raise monthly fees
staff-raise-lead = Every contract for which the index allows a rise from this month is raised, and its customer is told.
staff-raise-from = From the month
staff-raise-from-hint = Such as 2027-04: from April to December, and at least two months ahead.
staff-raise-from-invalid = Enter a year and month, such as 2027-04.
staff-raised = { $count ->
    [0] No contract allows a rise from that month, so nothing was changed.
    [one] One contract was raised.
   *[other] { $count } contracts were raised.
}

## The log

staff-log = Log
staff-log-of-line = This line’s log
staff-log-lead = Every look and every change, the newest first. No entry can be altered.
staff-log-lead-line = Every look at { $number } and every change to it, the newest first.
staff-did-sign-in = Signed in
staff-did-sign-out = Signed out
staff-did-look-queue = Looked at the queue
staff-did-look-search = Used the search
staff-did-look-found = Found the line
staff-did-look-line = Looked at the line
staff-did-look-case = Looked at a case
staff-did-look-document = Looked at a case’s document
staff-did-look-record = Looked at a held record
staff-did-look-message = Looked at a failed message
staff-did-look-invoice = Looked at an invoice
staff-did-look-payouts = Looked at the payouts
staff-did-look-payout-file = Downloaded a bank file
staff-did-look-index = Looked at the price index
staff-did-look-log = Looked at the log
staff-did-hotline-right = Hotline password: right
staff-did-hotline-wrong = Hotline password: wrong
staff-did-hotline-unset = Hotline password: none set
staff-did-bonus = Gave a bonus
staff-did-refund = Refunded
staff-did-fee = Charged a fee
staff-did-bar = Set a bar
staff-did-lift = Lifted
staff-did-request-tie = Asked for proof of the tie
staff-did-surcharge = Set the fair-use surcharge
staff-did-extend-contract = Extended the contract
staff-did-deactivate = Deactivated the line
staff-did-invoice-paid = Marked an invoice paid
staff-did-case-done = Closed a case as done
staff-did-case-failed = Declined a case
staff-did-quote = Quoted in a case
staff-did-rate-record = Rated a held record
staff-did-write-off-record = Wrote off a held record
staff-did-retry-message = Sent a message again
staff-did-dismiss-message = Took a message off the list
staff-did-gather-payouts = Made a bank file
staff-did-index = Entered an index value
staff-did-raise-fees = Raised monthly fees
staff-did-refused = The change just before was refused, and did not happen
staff-did-repeated = The change just before was a repeat, and did nothing
