overview-live = Live
overview-days-left =
    { $days ->
        [0] Last day
        [one] Until tomorrow
       *[other] { $days } days left
    }
overview-until-today = Until { $time } today
overview-left-of = of { $total } left
unlimited = Unlimited
overview-no-package = No package
overview-no-package-text = You pay for each minute, SMS and megabyte from your credit.
overview-choose-package = Choose a package
overview-shortcuts = Quick actions
overview-to-statements = Download a statement

package-renews = Renews on { $on } for { $fee }.
package-renews-by-name = { $package } renews on { $on } for { $fee }.
package-switches = Switches to { $package } on { $on } for { $fee }.
package-starts-soon = { $package } starts again shortly, for { $fee }.
package-ends = { $package } ends on { $on }. Base prices apply after that.
package-reserved = { $package } is waiting for credit
package-reserved-advice = Top up at least { $short } by { $until } and it starts at once. Until then, base prices apply.
renewal-covered =
    { $count ->
        [one] Your credit covers it.
       *[other] Your credit covers them all.
    }
renewal-covered-by-rule = We will top up { $amount } from your card for that.
renewal-short =
    You are { $short } short for the { $count ->
        [one] renewal
       *[other] renewals
    }
renewal-rule-paused = Automatic top-up is paused.
renewal-rule-threshold = Automatic top-up will not cover this: it acts only under { $threshold }.
renewal-rule-ceiling = Automatic top-up will not cover this: its ceiling is { $ceiling } a month.
renewal-rule-short = Automatic top-up will not bring in enough in time.

eu-data-why = Why { $total }?
eu-data-contract = By your contract
eu-data-legal = By EU law
eu-data-reason = You get the higher figure. EU law takes twice the package’s price without VAT, divides it by { $cap } per GB and rounds up.
eu-data-reason-all = EU law takes twice the package’s price without VAT and divides it by { $cap } per GB, but gives no more than all your data. You can use all of it in the EU.

overview-to-lost-phone = My phone is lost
overview-to-travel = What applies abroad?
overview-to-prices = What would this cost?
overview-to-puk = Look up the PUK
overview-running-costs = Running costs
overview-running-note = So far in { $month }, excl. VAT and with the fixed fees.
overview-details = Details
overview-next-invoice = Next invoice
overview-net = excl. VAT
overview-unlimited-used = Unlimited, { $used } used
overview-renews = Renews on { $on } for { $fee }
overview-option-trial = Free until { $on }, then { $fee } a month
overview-option-ends = Cancelled, ends on { $on }

## Will it last?

forecast-lasts = Lasts at this pace
forecast-until = At this pace, until { $on }
forecast-today = At this pace, ends today
forecast-used-up = Used up
forecast-good-for = About { $time } of { $activity }

## What needs attention

concern-deactivated = This line was deactivated on { $on }
concern-deactivated-text = Your statements are still here.
concern-deactivated-payout = You can have your credit paid out until { $until }. After that it is forfeited.
concern-line-barred = Your SIM is barred
concern-line-barred-text = Nobody can call or use data with it. You keep your number.
concern-line-asked-text = The bar holds with us, but the network has not confirmed it yet. You keep your number.
concern-unregistered = Your SIM is not registered yet
concern-unregistered-text = You can top up only after that. You will need an ID.
concern-limit-reached = Data abroad has stopped
concern-limit-reached-text = You have reached this month’s spending limit of { $limit }. Whether it goes on is up to you.
concern-limit-near = Close to your spending limit
concern-limit-near-text = Data abroad has cost { $spent } this month. At { $limit } we stop it.
concern-data-used-up = Your data is used up
concern-data-used-up-text = Nothing is charged for it. An add-on gets you online again at once.
concern-eu-data-used-up = Data in the EU now costs { $price } per GB
concern-eu-data-used-up-text = Your EU data is used up. In Austria nothing changes, and an add-on has no surcharge.
concern-top-up-paused-text = Your card was declined, or a payment was charged back. We top up nothing until you switch it on again.
concern-surcharged = You pay a surcharge in the EU
concern-surcharged-text = Under the fair-use rules it applies, for now until { $until }.
concern-warned = You may soon pay a surcharge in the EU
concern-warned-text = Lately you have been elsewhere in the EU more than in Austria. If that goes on until { $until }, use there costs extra.
concern-tie-requested = Please prove your tie to Austria
concern-tie-requested-text = Without proof by { $by }, you pay a surcharge in the EU.
concern-no-tie = Your tie to Austria is not proven
concern-no-tie-text = That is why you pay a surcharge in the EU.
concern-no-tie-prepaid = That is why you pay a surcharge in the EU, and need an add-on for data there.
concern-inactivity = An inactivity fee of { $fee } is due on { $on }
concern-inactivity-text = One call or a little data before then, and there is no fee.
concern-trial = Your free trial of { $product } ends soon
concern-barred = { $bar } is on
concern-bar-asked = { $bar } is requested
concern-barred-text = You can lift it at any time, free of charge.
concern-to-payout = Have your credit paid out
concern-to-lost-phone = Lift the bar or order a new SIM
concern-to-registration = Register your SIM
concern-to-go-on = Go on using data
concern-to-add-ons = See the add-ons
concern-to-top-up = Add credit
concern-to-auto-top-up = See your automatic top-up
concern-to-limit = See your spending limit
concern-to-fair-use = See your fair use
concern-to-tie = Hand in proof
concern-to-prices = See the price list
concern-to-option = See the option
concern-to-bars = See your bars
