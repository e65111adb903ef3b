## Paying by card or EPS

payment-title = Pay by card or EPS
payment-description = Credit top-up
payment-amount = Amount in euros
payment-amount-hint = Any amount from { $least } to { $most }.
payment-amount-invalid = Enter an amount from { $least } to { $most }, with at most two decimal places.
payment-pay = Top up with obligation to pay
payment-next = You pay on our payment provider’s page, at no extra charge. The whole amount becomes credit.
payment-unavailable = We cannot reach our payment provider just now. Nothing was charged. Try again in a few minutes, or use a voucher.
payment-hand-over-title = On to payment
payment-hand-over = The page on which you pay { $amount } is about to open.
payment-hand-over-link = Open the payment page
payment-pending-title = Payment not confirmed yet
payment-pending = We have no confirmation of your payment of { $amount } yet. If you have paid, do not pay again: the credit arrives by itself, and you get a message.
payment-check-again = Check again
payment-not-made = The payment did not go through. Nothing was charged. You can try again.
payment-unplaced = Your payment has arrived, but this line can no longer take credit. Our team will see to it.
payment-made-before = This payment of { $amount } was credited on { $on }. Nothing more was charged.

## Past payments

payments-title = Payments and receipts
payments-lead = Your top-ups by card or EPS.
payments-none = You have not topped up by card or EPS yet.
payments-open = Awaiting confirmation
payments-declined = Declined
payments-paid = Paid
payments-unplaced = Paid, not credited
payments-returned = { $amount } returned
payments-automatic = automatic
payments-receipt = Receipt
receipt-file-name = receipt
receipt-title = Payment receipt
receipt-for = Credit for
receipt-paid-to = Paid to
receipt-paid-with = Paid with
receipt-amount = Amount
receipt-returned = Of this, { $amount } has been returned (as of { $on }).
receipt-note = This receipt confirms your payment. It is not an invoice within the meaning of § 11 UStG.

## Automatic top-up

auto-title = Automatic top-up
auto-lead = We top up from your card when credit runs low, and never beyond your monthly ceiling.
auto-how = First you top up once with the card that you want saved. Then you choose when we top up, and by how much.
auto-save-card = Save a card
auto-save-card-lead = Top up now with the card that is to be saved for automatic top-ups. You can remove it at any time.
auto-card = Your card
auto-card-kept = Only our payment provider knows its full number.
auto-other-card = Use another card
auto-remove-card = Remove card
auto-card-removed = The card is removed. We no longer top up automatically.
auto-rule = Your rule
auto-no-rule = Your card is saved. We charge it only once you have set a rule.
auto-set-up = Set a rule
auto-change = Change the rule
auto-resume = Switch on again
auto-on = On
auto-off = Off
auto-paused = Paused
auto-at-ceiling = Ceiling reached
auto-at-ceiling-text = Another top-up would pass this month’s ceiling. The rule acts again from { $on }.
auto-low-ceiling-title = Your ceiling is below your fees
auto-low-ceiling-text = The rule can top up { $most } a month, and your renewals cost { $fees }. Raise the ceiling, or top up the rest yourself.
auto-paused-title = Automatic top-up is paused
auto-paused-text = Your card { $card } was declined, or a payment was charged back. We will not try again until you use another card or switch the rule on again.
auto-when = When
auto-when-question = When should we top up?
auto-before-renewal = Before a renewal
auto-under = Under { $threshold }
auto-choice-renewal = The day before my package or an add-on renews, if credit is short
auto-choice-under = When my credit falls under a threshold
auto-threshold = Threshold in euros
auto-amount = Amount
auto-ceiling = Monthly ceiling
auto-ceiling-field = Monthly ceiling in euros
auto-ceiling-hint = We never charge more than this automatically in a calendar month.
auto-mandate = You allow us to charge your card { $card } by this rule: at once if it applies now, and again if one top-up is not enough. You can switch it off at any time.
auto-switch-on = Switch on with obligation to pay
auto-switched-on = Automatic top-up is on.
auto-switch-off = Switch off
auto-switched-off = Automatic top-up is off.

## The demo’s payment page

test-pay-title = Test payment page
test-pay-no-money = No real money moves here
test-pay-text = This page exists only in the demo. In real use, this is where you pay at Stripe.
test-pay-card = Pay with a test card
test-pay-eps = Pay with test EPS
test-pay-failing-card = Pay with a card that is declined later
