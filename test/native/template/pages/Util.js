.pragma library

function twice(number) {
    return number * 2
}
