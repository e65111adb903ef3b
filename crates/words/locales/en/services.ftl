services-lead = You always see the price before you order.

puk-title = Look up your PUK
puk-lead = After three wrong PINs, the PUK unlocks your SIM.
puk-free-way = The PUK is printed on the card that your SIM came in.
puk-show = Show the PUK
puk-unknown = We hold no PUK for this SIM. A new SIM comes with its own; otherwise please contact us. Nothing was charged.
puk-ordered = Here is your PUK.
puk-yours = Your PUK
puk-how = How to unlock the SIM
puk-how-text = Enter the PUK on your phone, then choose a new PIN. Type with care: ten wrong tries lock the SIM for good.

forwarding-title = Call forwarding
forwarding-state = { $count } active
forwarding-handset = On your phone
forwarding-handset-text = Dial the code, with the number to forward to, like a call.
forwarding-number = number
forwarding-by-us = Have us set it up
forwarding-when = When to forward
forwarding-when-always = Always
forwarding-when-busy = When busy
forwarding-when-no-reply = When I don’t answer
forwarding-when-unreachable = When unreachable
forwarding-to = Forward to
forwarding-to-hint = A mobile or fixed number; abroad, with its country code.
forwarding-to-invalid = Enter a whole mobile or fixed number, such as 0676 1234567.
forwarding-to-self = That is your own number. Enter another.
forwarding-set-already = This forwarding is already ordered or set. There is nothing to do.
forwarding-when-missing = Choose when to forward.
forwarding-order = Set up call forwarding
forwarding-dial = Dial this on your phone:
forwarding-ordered = We have your order to forward calls to { $to }, and will tell you when it works.
forwarding-running = Your forwardings
forwarding-lift = Stop
forwarding-lift-title = Stop forwarding
forwarding-lifted = We have your order to stop the forwarding, and will tell you when it has stopped.
forwarding-lift-code = Or dial

## The list

services-lead-net = You always see the price before you order. Prices exclude VAT.
services-lead-deactivated = This line is deactivated, so nothing more can be ordered for it.
services-for-employees = Services that cost money are ordered by whoever manages your company’s lines. You can always bar a lost phone yourself.
services-managers-only = Only whoever manages your company’s lines can do this. Please ask them.
services-not-offered = This cannot be ordered for this line. Choose a service from the list.
services-jump = Kinds of service
services-group-sim = SIM and phone
services-group-calls = Calls
services-group-bars = Bars and limits
services-group-paper = On paper
services-group-contract = Your line
services-free = Free
services-set = Active
services-asked = Requested
services-lent = On loan
services-on-file = On file
services-missing = Missing
services-limit-reached = Reached
services-at-most = at most
services-deposit = deposit
services-with-deposit = { $price } deposit
services-free-again = Seeing it again is free for { $hours } hours.
services-free-yearly =
    { $count ->
        [one] The first in a calendar year is free, then { $fee } each.
       *[other] The first { $count } in a calendar year are free, then { $fee } each.
    }
services-free-period =
    { $count ->
        [one] The first in a billing period is free, then { $fee } each.
       *[other] The first { $count } in a billing period are free, then { $fee } each.
    }
services-free-device =
    { $count ->
        [one] The first on a device is free, then { $fee } each.
       *[other] The first { $count } on a device are free, then { $fee } each.
    }
services-claims = Fees for late payment or breach of contract
services-claims-text = These are never charged automatically, and only if a claim is due and the fault is yours. Higher bank charges and default interest may come on top.

## Ordering and lifting

services-by-post = By post
services-your-order = Your order
services-free-go = Open it now
services-order-free = Order free of charge
services-lifting = Lifting it later
services-deposit-returned = Deposit, returned with the phone
services-lent-text = You have a loan phone from us. You get the deposit back once we have the phone again.
services-loan-asked-text = We have your order for a loan phone, and will tell you when it is on its way.
services-ordered = We have your order: { $service }.
services-ordered-with-deposit = We have your order: { $service }. The deposit is { $deposit }.
services-password-changed = Your hotline password is changed.
services-lift = Lift the bar
services-lift-lead = This is free. Ordering it anew later costs its fee again.
services-lift-lead-may-cost = This is free. Ordering it anew later may cost a fee.
services-ends = What ends
services-lifted = We have your order to lift “{ $service }”, and will tell you when that is done.

## An address

postal-address = Address
postal-recipient = Recipient
postal-street = Street and number
postal-postcode = Postcode
postal-town = Town
postal-country = Country
postal-country-hint = Leave it empty for Austria.
invalid-recipient = Enter the recipient’s name, in at most 70 characters.
invalid-street = Enter the street and number, in at most 70 characters.
invalid-postcode = Enter the postcode. In Austria it has four digits.
invalid-town = Enter the town, in at most 60 characters.
invalid-country = Enter the country, in at most 60 characters.

## Orders and their progress

case-list = Your orders
case-list-all = All orders
case-list-one = Your order
case-list-see = See the order
case-for-another-line = That order is for { $number }. Switch to that line, or sign in with it, and open the link again.
case-list-none = You have not ordered or handed in anything yet.
case-list-note = Our note:
case-list-refunded = { $price } refunded
case-progress-open = In progress
case-progress-waiting = Waiting for you
case-progress-done = Done
case-progress-failed = Not carried out
case-subject-lift = Lifting: { $service }
case-subject-unlock = Quote for a phone unlock
case-subject-payout = { $amount } to the account ending in { $ending }
case-subject-dispute = Disputed charge
case-subject-refund = Refund of a charge
case-subject-returned-payment = Return of a payment
case-subject-repayment = Repayment of what we owe
case-subject-unusual-use = Check of unusual use
