mkdir -p rendered
npx reactive-json render static/profile.yaml --data data/profile.json > rendered/profile.html
