#ifndef ARTESIAN_EXPORT_H
#define ARTESIAN_EXPORT_H

#define ARTESIAN_API __attribute__((visibility("default")))

#endif
