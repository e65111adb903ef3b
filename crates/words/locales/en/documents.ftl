## Statements and invoices

doc-page = Page { $page } of { $pages }
doc-line = Phone number
doc-holder = Customer
doc-tariff = Tariff
doc-example-tariff = { $tariff } (example prices)
doc-period = Period
doc-created = Created
doc-note = Note
doc-dispute = Is something wrong? You can dispute any charge within { $months ->
    [one] one month
   *[other] { $months } months
}, in the portal or by writing to { $issuer }. If we cannot agree, the conciliation body of the regulator RTR can help (www.rtr.at).

## The itemised statement

doc-statement = Itemised statement
doc-summary = Summary
doc-rows = Every item
doc-no-rows = There are no items in this period.
doc-opening = Opening credit
doc-closing = Closing credit
doc-credits = Top-ups and refunds
doc-products = Packages and options
doc-fees = Fees and other items
doc-calls-vpn = Calls within the company
doc-sum-gross = Total, gross
doc-sum-net = Total, net
doc-from-package = from { $product }
doc-stopped = after data stopped, free
doc-waived = { $amount } over the spending limit waived
doc-anonymised = anonymised
doc-withheld = unknown
doc-until = until { $end }
doc-sent = sent { $volume }
doc-received = received { $volume }
doc-note-amounts = Amounts are in euros: charges with a minus, top-ups and refunds without. Gross includes VAT, net does not. All times are Austrian time.
doc-note-privacy = The last three digits of a number are hidden, except for premium and short numbers or after your declaration in the portal. Emergency calls, and free connections that use no allowance, are not listed.

## Columns

doc-column-date = Date
doc-column-time = Time
doc-column-start = Start
doc-column-item = Item
doc-column-zone = Zone
doc-column-country = Country visited
doc-column-number = Number
doc-column-destination = Destination
doc-column-used = Used
doc-column-billed = Billed
doc-column-included = Of which included
doc-column-unit = Unit
doc-column-end = End
doc-column-sent = Bytes sent
doc-column-received = Bytes received
doc-column-amount = Amount (EUR)
doc-column-basis = Basis
doc-column-credit = Credit (EUR)
doc-column-note = Remark
doc-column-count = Count

## The invoice

doc-invoice = Invoice { $number }
doc-invoice-to = Invoice to
doc-invoice-from = Invoice from
doc-invoice-date = Invoice date
doc-invoice-period = Period of supply
doc-invoice-items = Mobile services, net
doc-vat-id = VAT number: { $id }
doc-net = Net amount
doc-vat = VAT at { $percent }
doc-total = Invoice total
doc-credit-applied = Credit applied
doc-carried-forward = Carried forward as credit
doc-debt-applied = Owed from prepaid use
doc-payable = Amount payable
doc-in-your-favour = In your favour
doc-payment = Payment
doc-status = Status
doc-status-open = Open
doc-status-paid = Paid
doc-status-settled = Nothing to pay
doc-due = Due on
doc-paid-on = Paid on
doc-please-pay = Please transfer { $amount } by { $due }, and quote the reference.
doc-thanks = We received your payment on { $date }. Thank you!
doc-nothing-to-pay = There is nothing to transfer for this invoice.
doc-payee = Payee
doc-iban = IBAN
doc-reference = Reference
doc-see-statement = The itemised statement in the portal lists every connection. Those from earlier months that reached us late stand there under the day they were made.
