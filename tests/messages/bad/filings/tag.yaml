# tags are not allowed
format: 1
company: !!python/name:os.getcwd
