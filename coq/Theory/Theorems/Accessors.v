(** What the accessors of the records return, which the theorems about constructions leave to the
    names of the fields. *)
(* bytecode: public org.plumbline.Point2.x *)
(* bytecode: public org.plumbline.Point2.y *)
(* bytecode: public org.plumbline.Point3.x *)
(* bytecode: public org.plumbline.Point3.y *)
(* bytecode: public org.plumbline.Point3.z *)
(* bytecode: public org.plumbline.GridPoint2.x *)
(* bytecode: public org.plumbline.GridPoint2.y *)
(* bytecode: public org.plumbline.GridPoint3.x *)
(* bytecode: public org.plumbline.GridPoint3.y *)
(* bytecode: public org.plumbline.GridPoint3.z *)
(* bytecode: public org.plumbline.Segment2.start *)
(* bytecode: public org.plumbline.Segment2.end *)

From Coq Require Import String List.
From Plumbline Require Import Bytecode.Accessors Trusted.Statements.
Import ListNotations.

(** Of a Point2, x() and y() return the fields of those names. *)
Theorem of_point2 (x y : value) :
  let point := Object "org/plumbline/Point2(x, y)" [x; y] in
  execute Point2_x [point] = Returned x /\ execute Point2_y [point] = Returned y.
Proof. repeat split. Qed.

(** Likewise for a Point3. *)
Theorem of_point3 (x y z : value) :
  let point := Object "org/plumbline/Point3(x, y, z)" [x; y; z] in
  execute Point3_x [point] = Returned x /\ execute Point3_y [point] = Returned y /\
  execute Point3_z [point] = Returned z.
Proof. repeat split. Qed.

(** Likewise for a GridPoint2. *)
Theorem of_grid_point2 (x y : value) :
  let point := Object "org/plumbline/GridPoint2(x, y)" [x; y] in
  execute GridPoint2_x [point] = Returned x /\ execute GridPoint2_y [point] = Returned y.
Proof. repeat split. Qed.

(** Likewise for a GridPoint3. *)
Theorem of_grid_point3 (x y z : value) :
  let point := Object "org/plumbline/GridPoint3(x, y, z)" [x; y; z] in
  execute GridPoint3_x [point] = Returned x /\ execute GridPoint3_y [point] = Returned y /\
  execute GridPoint3_z [point] = Returned z.
Proof. repeat split. Qed.

(** Of a Segment2, start() and end() return the first and the second end. *)
Theorem of_segment2 (p q : value) :
  let segment := Object "org/plumbline/Segment2(start, end)" [p; q] in
  execute Segment2_start [segment] = Returned p /\ execute Segment2_end [segment] = Returned q.
Proof. repeat split. Qed.
