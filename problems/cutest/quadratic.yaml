names: ""
