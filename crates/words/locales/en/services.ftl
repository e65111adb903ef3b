services-lead = You always see the price before you order.

puk-title = Look up your PUK
puk-summary = Unlocks your SIM
puk-lead = After three wrong PINs, the PUK unlocks your SIM.
puk-free-way = The PUK is printed on the card that your SIM came in.
puk-show = Show the PUK
puk-unknown = We hold no PUK for this SIM. Please contact us. Nothing was charged.
puk-ordered = Here is your PUK.
puk-yours = Your PUK
puk-how = How to unlock the SIM
puk-how-text = Enter the PUK on your phone, then choose a new PIN. Type with care: ten wrong tries lock the SIM for good.

forwarding-title = Call forwarding
forwarding-state =
    { $count ->
        [0] Free on your phone
       *[other] { $count } active
    }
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
forwarding-to-invalid = Enter a mobile or fixed number, such as 0676 1234567.
forwarding-to-self = That is your own number. Enter another.
forwarding-set-already = This forwarding is set already. There is nothing to do.
forwarding-when-missing = Choose when to forward.
forwarding-order = Set up call forwarding
forwarding-dial = Dial this on your phone:
forwarding-ordered = Your calls are forwarded to { $to }.
forwarding-running = Active forwarding
forwarding-lift = Stop
forwarding-lift-title = Stop forwarding
forwarding-lifted = The forwarding has stopped.
