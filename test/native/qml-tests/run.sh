npx qmlpp --qt "$QT" -o build qml
qmltestrunner -input build/qml/tests
