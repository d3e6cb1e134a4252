"""What every stage stands on: errors, exact numbers, labelled arrays and strict YAML."""
