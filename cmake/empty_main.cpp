// Linked with one layer at a time; see layers.cmake.
int main() { return 0; }
