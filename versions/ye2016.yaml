format: 1
id: ye2016
title: Year-end 2016 instructions, with AVR used in testing left out of capital
status: adopted
position: 30
source: {document: lr027-redline, at: Struck and unchanged text}
extends: ye2013
set:
  lr033.avr_used_in_testing_excluded: {value: yes, at: "Line (37), Overview"}
