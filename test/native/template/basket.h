#pragma once
#include <QFile>
#include <QObject>
#include <QtQml/qqmlregistration.h>

class Basket : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(int count MEMBER count CONSTANT)

public:
    int count = 3;
    Q_INVOKABLE bool has(const QString &path) const { return QFile::exists(path); }
};
