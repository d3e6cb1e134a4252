format: 1
module: lr034
title: LR034, the RBC ratio and the level of action
needs: [lr035]

parameters:
  trend_test_multiple:
    title: Ratio under which the trend test applies
    unit: ratio
    range: {at_least: 0, at_most: 1000%}
    value: 300%
    note: The model act had 250% until it was amended in 2011.
    source: {document: lr027-2024-notes, at: "LR035", standing: secondary}

  company_action_multiple:
    title: Company Action Level, as a multiple of ACL
    unit: ratio
    range: {at_least: 0, at_most: 1000%}
    value: 200%
    source: {document: lr027-2024-notes, at: "LR034", standing: secondary}

  regulatory_action_multiple:
    title: Regulatory Action Level, as a multiple of ACL
    unit: ratio
    range: {at_least: 0, at_most: 1000%}
    value: 150%
    source: {document: lr027-2024-notes, at: "LR034", standing: secondary}

  mandatory_control_multiple:
    title: Mandatory Control Level, as a multiple of ACL
    unit: ratio
    range: {at_least: 0, at_most: 100%}
    value: 70%
    source: {document: academy-2014, at: "LR031, Basis of Factors"}

rules:
  rbc_ratio:
    title: RBC ratio (TAC / ACL)
    unit: ratio
    formula: lr033.tac / lr031.acl
    source: {document: lr027-2024-notes, at: LR034, standing: secondary}

  company_action_ratio:
    title: TAC over Company Action Level
    unit: ratio
    formula: rbc_ratio / company_action_multiple
    source: {document: lr027-2024-notes, at: LR034, standing: secondary}

  action_level:
    title: Action level
    unit: choice
    choices:
      none: No action
      company_action: Company Action Level
      regulatory_action: Regulatory Action Level
      authorized_control: Authorized Control Level
      mandatory_control: Mandatory Control Level
    formula: >-
      If(rbc_ratio < mandatory_control_multiple, 'mandatory_control',
      rbc_ratio < 100%, 'authorized_control',
      rbc_ratio < regulatory_action_multiple, 'regulatory_action',
      rbc_ratio < company_action_multiple or (lr035.is_made and lr035.negative_trend), 'company_action',
      'none')
    source: {document: lr027-2024-notes, at: LR034, standing: secondary}
    reading: >-
      A level applies where capital is strictly under it, as in the model act. The trend test is made
      only where the filing gives the prior years.

checks:
  clear_of_the_trend_test:
    title: The trend test is made, or cannot change the action level
    formula: lr035.is_made or not lr035.applies
    guards: [action_level]
    severity: warning
    message: >-
      At an RBC ratio from {company_action_multiple} to {trend_test_multiple}, the trend test can
      put a company at Company Action Level. To make that test, give lr035.prior_tac, lr035.prior_acl,
      lr035.third_prior_tac and lr035.third_prior_acl.
    source: {document: lr027-2024-notes, at: LR035, standing: secondary}
