packages-lead-book = A package starts at once and renews as long as your credit covers it.
packages-lead-switch = A switch takes effect on { $on }, with your next period. Until then you can change it or undo it.
packages-prepaid-only = Packages are for prepaid lines only. Your tariff has its own allowances.
packages-unknown = There is no such package. Choose one from the list.
packages-per-days = for { $days } days
packages-example = Example price, not a real offer
packages-yours = Your package
packages-reserved = Reserved
packages-cancelled = Cancelled
packages-from = From { $on }
packages-switch-pending = Switch pending
packages-undo-switch = Undo the switch
packages-undo-cancel = Undo the cancellation

packages-book = Book { $package }
packages-book-lead = The package renews until you cancel it.
packages-switch = Switch to { $package }
packages-switch-lead = Your present package runs to its end. Only then do you pay for the new one.
packages-keep = Stay with { $package }
packages-keep-lead = Your package renews as before.
packages-cancel = Cancel { $package }
packages-cancel-lead = You keep your package to its end. Base prices apply after that.
packages-cancel-reserved-lead = The package will no longer start when you top up.
packages-cancel-now = Cancel the package
packages-cancel-first = You are { $short } short for { $package }, and a top-up could start { $reserved } instead. Cancel { $reserved } first, which is free. Then top up and book { $package }.
packages-drops-switch = This also drops your pending switch to { $package }.
packages-drops-reservation = This also ends your reservation of { $package }.
packages-begins = Starts
packages-ends = Ends
packages-at-once = At once
packages-fee = Fee
packages-fee-each = { $fee } every { $days } days
packages-switch-fee = Once, on switching

packages-booked = { $package } is running.
packages-switch-noted = Your switch to { $package } is noted.
packages-kept = You are staying with { $package }.
packages-cancel-noted = { $package } is cancelled.

packages-lead-contract = Your tariff, its options, and add-ons for when you need more.
packages-lead-deactivated = This line is deactivated, so nothing can be booked.
packages-not-included = Not included
packages-eu-figures = Contract: { $contract } · EU law: { $legal }
packages-figures-from = Prices include VAT. The figures are for a period from { $on }. In the EU you get the contract’s data or the law’s, whichever is more.
packages-less-eu-title = Less data in the EU
packages-less-eu = In the EU you would have { $other } instead of { $own }.
packages-your-tariff = Your tariff
packages-net-for-month = for { $month }, excl. VAT
packages-net-per-days = for { $days } days, excl. VAT

## Add-ons

add-on-section = Add-ons
add-on-section-lead = An add-on starts at once, on top of what you have.
add-on-jump = More data or minutes right now
add-on-managers-only = Ask your company’s manager to book an add-on for you.
add-on-yours = Your add-ons
add-on-running = Running
add-on-scope-data = For Austria and the EU, with no surcharge.
add-on-scope-world = For travel outside the EU.
add-on-scope-intl = From Austria to the included countries.
add-on-afterwards = Afterwards
add-on-renews = Renews
add-on-ends-by-itself = Ends by itself
add-on-valid-until = Valid until
add-on-runs-until = Runs until { $on }.
add-on-renews-on = Renews on { $on } for { $fee }.
add-on-cancel = Cancel
add-on-cancel-lead = You keep the add-on to its end. You can book it again once it has ended.
add-on-cancel-now = Cancel now

## A contract's options

option-net-per-month = a month, excl. VAT
option-off = Not booked. If you book it, you pay from the first month.
option-trial = Free trial
option-trial-text = Free for now. From { $on } you pay for each month begun, unless you cancel before.
option-renews = The next month begins on { $on }.
option-ends = Ends on { $on }. Nothing more is charged.
option-managers-only = Only your company’s manager can book or cancel this option.
option-book-lead = The option runs until you cancel it. You pay for each month begun.
option-cancel-lead = You keep the option to its end, and nothing more is charged. Until then you can undo this.
option-each-month = Each month
option-charged-from = Charged from

## The cheapest package

advice-title = The cheapest package for me
advice-lead = What your own use would have cost with each package, and with none.
advice-too-early = There is too little to go on. We compare whole periods from the last three months, and have none with records of your use.
advice-use-changed = Your use has changed lately, so it is too early for advice. Come back when this period has ended.
advice-fits = Best for your use
advice-with = With { $package }
advice-without = Without a package
advice-stay = Stay with { $package }: no other package suits your use better.
advice-stay-without = Stay without a package: none suits your use better.
advice-suits-better = { $with } you would do better than you do now, if your use stays as it was.
advice-saves =
    { $with } you would have saved { $saving } in { $periods ->
        [one] the last period
       *[other] the last { $periods } periods
    }.
advice-lasts-longer =
    { $with } your data would have lasted longer, for { $more } more in { $periods ->
        [one] the last period
       *[other] the last { $periods } periods
    }.
advice-our-pick = Our advice
advice-as-now = As now
advice-paid = What you paid: { $span }
advice-total = In all
advice-less = { $amount } less than you paid
advice-more = { $amount } more than you paid
advice-same = the same as you paid
advice-fees = Package fees
advice-usage = Use on top
advice-ran-out = Would have run out
advice-needed = Would have needed
advice-stopped = You would have been { $volume } of data short.
advice-method = We priced your calls, messages and data of those days again under each choice, at the prices of the time and with the add-ons that it would have needed. A choice does not count as cheaper if your data would have stopped sooner.
