format: 1
title: Flood levies of an invented country
documents:
  act: {title: The Flood Levy Act (invented)}
headline:
  - {name: levy.tail}
  - {name: levy.charge}
  - {name: levy.bill}
  - {name: levy.worst_year, when: levy.has_history}
main_choices: [levy.model, levy.level]
