enum Item = { tent, stove, camera, rope, book };
array[Item] of int: weight = [6, 4, 3, 2, 1];
array[Item] of int: worth = [9, 7, 6, 3, 1];

array[Item] of var bool: packed;

constraint sum(i in Item)(packed[i] * weight[i]) <= 10;

solve maximize sum(i in Item)(packed[i] * worth[i]);
