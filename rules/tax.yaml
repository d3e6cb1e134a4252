format: 1
module: tax
title: Federal income tax

parameters:
  rate:
    title: Tax rate
    unit: ratio
    range: {at_least: 0, below: 100%}
    is_tax_rate: yes
    note: The highest enacted federal rate on corporate income.
    source:
      {document: lr027-2025, at: "Line (37), step 7",
       also: {document: academy-2014, at: "Line (37), step 8"}}
