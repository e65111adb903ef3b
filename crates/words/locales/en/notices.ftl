## Each text stands without its title, since an SMS carries only the text.

## Credit

notice-topped-up-title = Credit topped up
notice-topped-up = Thank you! You topped up { $amount }. Your credit: { $credit }.
notice-bonus-given-title = A bonus for you
notice-bonus-given = You have received a bonus of { $amount }. Your credit: { $credit }.
notice-refunded-title = Refund
notice-refunded = We have refunded you { $amount }.
notice-top-up-reversed-title = Top-up reversed
notice-top-up-reversed = A payment of { $amount } was reversed, so we have taken back that top-up. Your credit: { $credit }.
notice-low-credit-title = Credit is running low
notice-low-credit = Your credit is down to { $credit }. You can top up in the portal at any time.

## Packages, add-ons and options

notice-booked-title = Booked
notice-booked = You have booked { $product } for { $fee }. It runs until { $until }.
notice-switch-pending-title = Switch arranged
notice-switch-pending = You switch to { $product } on { $from }. Until then you can change or undo this.
notice-continues-title = Nothing changes
notice-continues = You keep { $product }, and it renews as usual.
notice-cancelled-title = Cancelled
notice-cancelled = You have cancelled { $product }. You can use it until { $until }.
notice-renewal-short-title = Not enough credit to renew
notice-renewal-short = { $product } renews on { $on } for { $fee }. Your credit is { $short } short of all that is due by then, so please top up in time.
notice-renewed-title = Renewed
notice-renewed = We have renewed { $product } for { $fee }. It runs until { $until }.
notice-reserved-title = Your package is waiting for credit
notice-reserved = Your credit is { $short } short for { $product }, so base prices apply now. Top up by { $until } and the package starts again at once.
notice-reactivated-title = Your package is back
notice-reactivated = We have started { $product } again for { $fee }. It runs until { $until }.
notice-about-to-lapse-title = Your reservation ends soon
notice-about-to-lapse = We are keeping { $product } for you until { $on }. Top up { $short } and it starts at once.
notice-lapsed-title = Your reservation has ended
notice-lapsed = Your reservation of { $product } has ended. Base prices apply until you book a package again.
notice-ended-title = Ended
notice-ended = { $product } has ended. The portal shows what you can book.
notice-not-renewed-title = Your add-on has ended
notice-not-renewed = { $product } has ended, because your credit was { $short } short of its fee of { $fee }. After a top-up you can book it again.
notice-trial-ending-title = Your free trial ends soon
notice-trial-ending = From { $on }, { $product } costs { $fee } a month. If you do not want that, please cancel in the portal before then.

## Allowances

notice-allowance-low-title = { $allowance }: { $percent } used
notice-allowance-low = { $allowance } ({ $product }): you have used { $percent } and have { $left } left.
notice-allowance-used-up-title = { $allowance }: used up
notice-allowance-used-up = { $allowance } ({ $product }): all used up. Unless you have another allowance, your tariff's prices apply now.
notice-data-used-up = { $allowance } ({ $product }): all used up. Unless you have more, data now stops or costs extra. You can find add-ons in the portal.
notice-eu-data-used-up = { $allowance } ({ $product }): all used up. While you have data left at home, you can go on in the EU with a surcharge. The portal has the price, and add-ons.
notice-unusual-use-title = Unusually heavy use
notice-unusual-use = You have used more than { $threshold } with { $product } in this period. That is beyond usual personal use, so we will look into it. Nothing is barred.

## Abroad

notice-welcome-title = Welcome to { $country }
notice-welcome = Welcome to { $country }! { $talk } { $data } Emergency calls: 112, free.
notice-welcome-like-home = Calls and SMS to Austria and within the EU zone cost the same as at home, and incoming calls are free.
notice-welcome-surcharged = Calls and SMS cost the same as at home, plus a surcharge: { $call_out }/min out, { $call_in }/min in, { $sms } per SMS.
notice-welcome-priced = Calls cost { $call_out }/min out and { $call_in }/min in, an SMS { $sms }.
notice-welcome-data-like-home = Data works as at home, within your EU allowance.
notice-welcome-data-surcharged = Data: as at home, plus { $price } per GB.
notice-welcome-data-priced = Data: { $price } per { $block }.
notice-welcome-data-add-on = Data works here only with an add-on.
notice-welcome-net = { $prices } Prices exclude VAT.
notice-spending-limit-near-title = Close to your spending limit
notice-spending-limit-near = Data abroad has cost { $spent } this month. At { $limit } we stop it, to protect you.
notice-spending-limit-reached-title = Spending limit reached
notice-spending-limit-reached = Data abroad has cost { $limit } this month and is now stopped. You can turn it back on in the portal for free; roaming prices then go on applying.
notice-spending-limit-raised-title = Data abroad is back on
notice-spending-limit-raised = You can use data abroad again. We will ask you again at { $limit }.
notice-spending-limit-lifted = You can use data abroad again. There is no spending limit for the rest of this month.
notice-fair-use-warning-title = More in the EU than at home
notice-fair-use-warning = Lately you have used your line more elsewhere in the EU than in Austria. If that goes on until { $until }, a surcharge will apply in the EU. Using it in Austria prevents this.
notice-fair-use-surcharged-title = Surcharge in the EU
notice-fair-use-surcharged = Under the fair-use rules you now pay a surcharge in the EU, for now until { $until }. The prices are in the portal.
notice-fair-use-cleared-title = Fair use: all is well
notice-fair-use-cleared = Your use is within the fair-use rules again. You pay no fair-use surcharge in the EU.
notice-tie-requested-title = Please prove your tie to Austria
notice-tie-requested = By { $by }, please show us in the portal that you live, work, study or have your company in Austria. Otherwise a surcharge will apply in the EU.
notice-tie-proven-title = Proof accepted
notice-tie-proven = Thank you! Your tie to Austria is confirmed.
notice-tie-lapsed-title = Proof is missing
notice-tie-lapsed = We have no proof of your tie to Austria. A surcharge now applies in the EU, and prepaid lines need an add-on for data there. You can still hand in proof in the portal.

## The line

notice-registered-title = SIM registered
notice-registered = Thank you! Your SIM is registered.
notice-service-ordered-title = Order received
notice-service-ordered = We have your order “{ $service }”. Fee: { $fee }. If this was not you, please contact us at once.
notice-service-ordered-free = We have your order “{ $service }”. It costs nothing. If this was not you, please contact us at once.
notice-service-charged = We have entered “{ $service }” on your account. Fee: { $fee }. Please contact us with any questions.
notice-service-lifted-title = Order received
notice-service-lifted = We have your order to lift “{ $service }”, and will tell you when that is done. It costs nothing.
notice-loan-phone-returned-title = Loan phone returned
notice-loan-phone-returned = Thank you! The loan phone is back, and so is your deposit.
notice-inactivity-fee-title = Inactivity fee
notice-inactivity-fee = You have made no call and used no data for a while, so we have taken { $fee }. One call is enough to avoid this next month.
notice-deactivated-title = Line deactivated
notice-deactivated = Your line is deactivated. Your statements are still in the portal.
notice-deactivated-payout = Your line is deactivated. Until { $until } you can ask in the portal to have your credit paid out; the fee is shown there.
notice-payout-deadline-title = Your credit expires soon
notice-payout-deadline = You have until { $until } to ask in the portal to have your credit paid out. After that it is forfeited.
notice-paid-out-title = Payout on its way
notice-paid-out = We are sending { $amount } to your bank account.
notice-forfeited-title = Credit forfeited
notice-forfeited = Your remaining credit of { $amount } has been forfeited.

## Invoices

notice-invoice-issued-title = Invoice for { $month }
notice-invoice-issued = Your invoice for { $month } is in the portal. To pay: { $payable } incl. VAT.
notice-invoice-settled = Your invoice for { $month } is in the portal. There is nothing to pay.
notice-fee-changes-title = Your monthly fee is changing
notice-fee-changes = From { $month } your monthly fee is { $new_fee } instead of { $old_fee } (excl. VAT), because the consumer price index has moved from { $old_index } to { $new_index }.
