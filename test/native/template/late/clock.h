#pragma once
#include <QObject>
#include <QtQml/qqmlregistration.h>

class FixedClock : public QObject
{
    Q_OBJECT
    QML_NAMED_ELEMENT(Clock)
    Q_PROPERTY(int hour MEMBER hour CONSTANT)

public:
    int hour = 12;
};
