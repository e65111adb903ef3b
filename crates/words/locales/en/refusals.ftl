## Why an order changed nothing, and what to do next

refusal-credit-short = This costs { $price }, and your credit is { $short } short. Please top up and try again.
refusal-bad-amount = That amount is not possible. Please enter one above zero and up to { $most }.
refusal-unregistered = Your SIM is not registered yet. Please register it under Services; then you can top up.
refusal-deactivated = This line is deactivated. You can still get your statements. For anything else, please contact us.
refusal-prepaid-only = This is for prepaid lines only. Look under Packages and Services for what suits your contract.
refusal-postpaid-only = This is for contracts only. You can change to a contract under Services.
refusal-unknown-product = We do not know this product. Please choose one under Packages.
refusal-not-on-sale = { $product } is not available for this line. Please choose something else under Packages.
refusal-already-running = You already have { $product }, so there is nothing to do. Look under Packages to see how long it runs.
refusal-nothing-to-cancel = There is nothing to cancel: { $product } is not running, or ends by itself. Look under Packages to see what is running.
refusal-already-set = “{ $service }” is already ordered or set up. You can see and lift it under Services.
refusal-not-set = “{ $service }” is not set up, so there is nothing to lift. Look under Services to see what is.
refusal-incomplete = Some details are missing for “{ $service }”. Please fill in the whole form.
refusal-bad-forward-target = We cannot forward calls to emergency or special numbers. Please enter an ordinary mobile or fixed number.
refusal-limit-not-reached = You have not reached your spending limit for data abroad. There is nothing to do; we will tell you when you get there.
refusal-still-active = We pay out credit only once the line is deactivated. Please contact us if you want to end it.
refusal-payout-over = The credit has been paid out already, or the time for that is over. Please contact us if you think this is a mistake.
refusal-nothing-to-pay-out = Nothing would be left after the fee of { $fee }, as bonus credit is not paid out. We have charged nothing, and there is nothing to do.
refusal-index-missing = The consumer price index for { $year } is missing. Please enter it first.
refusal-no-rise-allowed = The index allows no rise from { $month }. Please check the index values, or choose a later month from April to December.

## Why a record waits for staff

hold-before-activation = This use started before the line was activated.
hold-after-deactivation = This use started after the line was deactivated.
hold-unlisted-number = There is no price for this number.
hold-no-provider-price = This number's provider sets the price, and we do not have it.
hold-counter-ran-backwards = The network reported less data than before for this connection.
hold-longer-than-its-times = The network reported a call that is longer than the time between its start and its end.
hold-too-large = The network reported more than any real use could be.
hold-unpriced-network = There is no price for this network, as on ships, on planes or by satellite.
