format: 1
module: filing
title: Facts about the filing itself

axes:
  valuation_year: {title: Calendar year of a valuation date}

inputs:
  valuation_date:
    title: Valuation date
    unit: date
    note: Written as valuation_date at the top of a filing.
    source:
      {document: lr027-2025, at: "Line (37), paragraph E",
       also: {document: academy-1999, at: "Recommendation, paragraph (a)"}}
