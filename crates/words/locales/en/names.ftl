unit-days = { $count ->
    [one] 1 day
   *[other] { $count } days
}
