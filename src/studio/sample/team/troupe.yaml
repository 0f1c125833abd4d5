version: 1
name: checkout-service
targets: [claude, copilot, agents-md]
